#pragma once
#include "interface/settings.h"

YY_BEGIN_C
YY_BEGIN_PRIVATE
#include "engine/direct.h"
YY_END_PRIVATE

/* What the direct code needs of the interface. A NUL follows the text at hand. */
#define YY_PEEK YY_BYTE(yy_cp)
#define YY_FIRST_BYTE ((unsigned char)YY_OWN(yy_hold_char))
#define YY_LIMIT yy_limit_of(YY_SELF)
#define YY_TAKE(rule) ((void)(yy_act = (rule)), yy_take_token(YY_SELF, rule, yy_bp, yy_cp), YY_COPY_LOCATION)
#undef YY_LESS
#define YY_LESS(length) (void)(yy_cp = yy_shorten_token(YY_SELF, 1, yy_bp, length))

#if MUNCH_RETURNS_QUICKLY && !MUNCH_CLASS
/* clang would save registers even for the commonest calls, so there the rest of yylex is a function of its own. */
#if defined __clang__ && defined YY_DECL_IS_OURS && YY_HAS_VALUES
static YY_OUT_OF_LINE int yy_rest_of_yylex(MUNCH_ONLY_PARAMETER);

YY_DECL {
    MUNCH_DECLARE_GUTS;
    int yy_value = yy_take_constant(YY_SELF);
    return yy_value != 0 ? yy_value : yy_rest_of_yylex(MUNCH_ONLY_ARGUMENT);
}

#undef YY_DECL
#define YY_DECL static int yy_rest_of_yylex(MUNCH_ONLY_PARAMETER)
#define yy_take_constant(self) 0
#endif

#endif
#if MUNCH_CLASS
MUNCH_END_NAMESPACE
#endif
#if MUNCH_HIDDEN
YY_BEGIN_HIDDEN
#endif
YY_DECL {
    MUNCH_DECLARE_GUTS;
    char *yy_bp = NULL, *yy_cp; /* the start and the end of the match */
    int yy_act;                 /* its rule */
#include MUNCH_GENERATED(yylex_start)
#include MUNCH_GENERATED(quick_return)

    if (YY_UNLIKELY(YY_OWN(yy_init) != YY_READY)) {
        if (YY_OWN(yy_init) == YY_NOT_STARTED) {
            YY_OWN(yy_init) = YY_STARTING;
            MUNCH_BIND_VARIABLES;
            YY_USER_INIT;
        }
        yy_prepare(YY_SELF);
    }

    {
#include MUNCH_GENERATED(entry_code)
        for (;;) {
#include MUNCH_GENERATED(rule_values)
            yy_bp = yy_cp = yy_leave_token(YY_SELF);
            if (YY_UNLIKELY(yy_needs_tables(YY_SELF))) goto yy_by_tables;
            if ((yy_act = yy_next_queued(YY_SELF, yy_rule_values, &yy_bp, &yy_cp)) != 0) goto yy_matched;
#include MUNCH_GENERATED(direct_code)

yy_by_tables:
            if ((yy_act = yy_take_by_tables(YY_SELF, yy_bp)) == 0) {
                yy_reach_end(YY_SELF);
                if (!yywrap(MUNCH_ONLY_ARGUMENT)) {
                    if (!YY_OWN(yy_did_buffer_switch_on_eof) || !YY_CURRENT_BUFFER) YY_NEW_FILE;
                    continue;
                }
                yy_act = yy_end_action(YY_SELF);
            }
            goto yy_found; /* REJECT jumps there too, if the spec has it */
yy_found:
            yy_bp = yy_match_of(YY_SELF);
            yy_cp = YY_OWN(yy_c_buf_p);
            YY_COPY_LOCATION;
            goto yy_run_action;

yy_matched:
            yy_cp = yy_take_match(YY_SELF, yy_act, yy_bp, yy_cp);
            YY_COPY_LOCATION;
            if (YY_HAS_VALUES && yy_rule_values[yy_act] != 0) YY_RETURN_VALUE(yy_rule_values[yy_act]);
#include MUNCH_GENERATED(shared_return)

yy_run_action:
            (void)yy_bp, (void)yy_cp;
            YY_END_C
            switch (yy_act) {
#include MUNCH_GENERATED(actions)
            }
        }
    }
}
#if MUNCH_HIDDEN
YY_END_HIDDEN
#endif
#if MUNCH_CLASS
MUNCH_BEGIN_NAMESPACE
#endif
#if MUNCH_RETURNS_QUICKLY && !MUNCH_CLASS

#ifdef yy_take_constant
#undef yy_take_constant
#undef YY_DECL
#define YY_DECL int yylex(MUNCH_ONLY_PARAMETER)
#endif
#endif
