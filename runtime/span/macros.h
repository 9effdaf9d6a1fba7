/* The names that a spec's code uses. `yyscanner` is the struct yyspan. */

#define YY_MUNCH 1
#define YY_SELF (&yyscanner->yy_self)
#define yytext (yyscanner->text)
#define yyleng (yyscanner->length)
#define yyextra (yyscanner->extra)
#if MUNCH_LINES
#define yylineno (YY_SELF->yy_line)
#endif
#if MUNCH_COLUMNS
#define yylocation (YY_SELF->yy_place)
#endif
#if MUNCH_CAPTURES
#define yycapture(name) yy_capture_at(yytext, YY_SELF->yy_tags + 2 * yy_capture_##name)
#endif

#define BEGIN yyscanner->yy_start = 2 *
#define YY_START (yyscanner->yy_start / 2)
#define YY_NUM_RULES MUNCH_RULE_COUNT
#define YY_STATE_EOF(condition) (YY_NUM_RULES + 2 + (condition))
#define YY_AT_BOL() (YY_SELF->yy_at_line_start)
#define yy_set_bol(flag) (YY_AT_BOL() = (flag) ? 1 : 0)
#define yyless(length) (yy_less(YY_SELF, (ptrdiff_t)(length)), yy_show_token(yyscanner))
#if MUNCH_MORE
#define yymore() yy_more(YY_SELF)
#endif
#if MUNCH_STACK

#define yy_push_state(condition)                               \
    do {                                                       \
        if (yyscanner->yy_depth == YYSPAN_STACK_DEPTH)         \
            return YYSPAN_STACK;                               \
        yyscanner->yy_stack[yyscanner->yy_depth++] = YY_START; \
        BEGIN(condition);                                      \
    } while (0)
#define yy_pop_state()                                     \
    do {                                                   \
        if (yyscanner->yy_depth == 0)                      \
            return YYSPAN_STACK;                           \
        BEGIN(yyscanner->yy_stack[--yyscanner->yy_depth]); \
    } while (0)
#define yy_top_state() \
    (yyscanner->yy_depth ? yyscanner->yy_stack[yyscanner->yy_depth - 1] : YY_START)
#endif

static YY_INLINE void yy_show_token(struct yyspan *span)
{
    span->text = span->yy_self.yy_token;
    span->length = (size_t)(span->yy_self.yy_cursor - span->yy_self.yy_token);
}

#include "span/pieces.h"
