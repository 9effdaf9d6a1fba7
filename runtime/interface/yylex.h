/* The scanner. */

#if MUNCH_DEBUG
#include "generated/rule_line_numbers"
#endif

#if MUNCH_LINE_START
#define YY_NEXT_START (MUNCH_VARIABLE(yy_start) - 1 + YY_AT_BOL())
#elif MUNCH_STARTS
#define YY_NEXT_START (MUNCH_VARIABLE(yy_start) - 1)
#else
#define YY_NEXT_START 0
#endif

YY_DECL
{
    MUNCH_DECLARE_GUTS;
    int yy_act;
#if MUNCH_REJECT
    int yy_rule;
#endif
#if MUNCH_USES_TOKEN_POINTERS
    char *yy_bp YY_UNUSED, *yy_cp YY_UNUSED;
#endif
#if MUNCH_BRIDGE && MUNCH_PLAIN
    YYSTYPE *yylval YY_UNUSED = yylval_param;
#if MUNCH_BISON_LOCATIONS
    YYLTYPE *yylloc YY_UNUSED = yylloc_param;
#endif
#endif
#if MUNCH_QUICK_RETURNS
#include "interface/rule_values.h"
#endif
#if MUNCH_BRIDGE && !MUNCH_PLAIN
    yylval = yylval_param;
#if MUNCH_BISON_LOCATIONS
    yylloc = yylloc_param;
#endif
#endif

#if MUNCH_QUICK_RETURNS
#ifdef YY_HAS_VALUES
    /* The commonest calls come first, where they need few registers saved. */
    if (yy_may_skip() && YY_LIKELY(YY_SELF->yy_next)) {
        yy_act = yy_queued_rule(YY_SELF, YY_NEXT_START);
        if (YY_LIKELY(yy_rule_values[yy_act] != 0))
            return yy_rule_values[yy_take_queued(YY_SELF, yy_act, YY_NEXT_START)];
#if MUNCH_SPARSE
    } else if (yy_may_skip() && YY_LIKELY(yy_is_resting(YY_SELF))) {
        yy_act = yy_take_while_resting(YY_SELF, YY_NEXT_START);
        if (YY_LIKELY(yy_rule_values[yy_act] != 0))
            return yy_rule_values[yy_act];
        if (yy_act != 0)
            goto yy_matched;
#endif
    }
#endif

#endif
#if MUNCH_USES_INIT_FLAG
    if (!MUNCH_VARIABLE(yy_init))
        YY_SELF->yy_is_ready = 0;
#endif
    if (!YY_LIKELY(YY_SELF->yy_is_ready)) {
        if (!MUNCH_VARIABLE(yy_init)) {
            MUNCH_VARIABLE(yy_init) = 1;
#ifdef YY_USER_INIT
            YY_USER_INIT;
#endif
        }
        if (!MUNCH_VARIABLE(yy_start))
            MUNCH_VARIABLE(yy_start) = 1;
#if !MUNCH_CLASS
        /* A string has no file, and programs close yyin if it is set. */
        if (!yyin && (!YY_CURRENT_BUFFER || YY_CURRENT_BUFFER->yy_fill_buffer))
            yyin = stdin;
        if (!yyout)
            yyout = stdout;
#endif
        YY_NEED_BUFFER();
        YY_SELF->yy_is_ready = 1;
    }

    {
#include "generated/entry_code"
        for (;;) {
#if MUNCH_ARRAY_MORE
            MUNCH_VARIABLE(yy_more_offset) =
                MUNCH_VARIABLE(yy_more_flag) && yyleng > 0 && yyleng < YYLMAX ? yyleng : 0;
            MUNCH_VARIABLE(yy_more_flag) = 0;
#endif
#if MUNCH_LINE_START || MUNCH_COLUMNS
            /* An action may have deleted the buffer, and with it the place in the line. */
            yy_act = YY_LIKELY(YY_CURRENT_BUFFER) ? yy_next_token(YY_SELF, YY_NEXT_START) : 0;
#else
            yy_act = yy_next_token(YY_SELF, YY_NEXT_START);
#endif
            if (!YY_LIKELY(yy_act != 0)) {
                YY_NEED_BUFFER();
                /* A program may now point yyin at another file, and scan on. */
                if (YY_CURRENT_BUFFER->yy_fill_buffer) {
                    yy_init_buffer(YY_CURRENT_BUFFER, yyin MUNCH_LAST_ARGUMENT);
                    yyleng = 0;
                }
                YY_SELF->yy_has_switched = 0;
                if (!yywrap(MUNCH_ONLY_ARGUMENT)) {
                    if (!YY_SELF->yy_has_switched || !YY_CURRENT_BUFFER)
                        YY_NEW_FILE;
                    continue;
                }
                yy_act = YY_STATE_EOF(YY_START);
            }
#if MUNCH_REJECT || (MUNCH_QUICK_RETURNS && MUNCH_SPARSE)
            if (0)
                goto yy_matched;
yy_matched:
#endif
#if MUNCH_REJECT
            yy_rule = yy_act;
            (void)yy_rule;
#endif
#if MUNCH_ARRAY
            yy_fill_array(MUNCH_ONLY_ARGUMENT);
#endif
#ifdef YY_MAX_TOKEN_LENGTH
            if (yyleng > (YY_MAX_TOKEN_LENGTH))
                yy_fail(YY_SELF, YY_FAULT_LONG_TOKEN);
#endif
#if MUNCH_USES_TOKEN_POINTERS
            yy_bp = YY_SELF->yy_token;
#if MUNCH_MORE
            yy_bp += YY_SELF->yy_more_length;
#endif
            yy_cp = YY_SELF->yy_cursor;
#endif
#if MUNCH_COLUMNS && MUNCH_BISON_LOCATIONS
            YY_COPY_LOCATION;
#endif
#if MUNCH_DEBUG
#include "interface/debug.h"
#endif
#include "interface/actions.h"
        }
    }
}
#if MUNCH_MAIN

int main(void)
{
#if MUNCH_CLASS && MUNCH_HAS_SUBCLASS
    MUNCH_SUBCLASS().yylex();
#elif MUNCH_CLASS
    yyFlexLexer().yylex();
#elif MUNCH_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0)
        return YY_EXIT_FAILURE;
    yylex(yyscanner);
    yylex_destroy(yyscanner);
#else
    yylex();
#endif
    return 0;
}
#endif
