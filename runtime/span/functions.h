/* The scanner. */

#ifndef yyterminate
#define yyterminate() return 0
#endif
#include "interface/action_settings.h"

#include "generated/conditions"

#if MUNCH_LINE_START
#define YY_NEXT_START (yyscanner->yy_start + YY_AT_BOL())
#elif MUNCH_STARTS
#define YY_NEXT_START (yyscanner->yy_start)
#else
#define YY_NEXT_START 0
#endif

int yyspan_next(struct yyspan *yyscanner)
{
    int yy_act;
#include "generated/entry_code"
    for (;;) {
        yy_act = yy_next_token(YY_SELF, YY_NEXT_START);
        yy_show_token(yyscanner);
        if (!YY_LIKELY(yy_act != 0)) {
            if (!YY_SELF->yy_is_last_piece)
                return YYSPAN_MORE;
            yy_act = YY_STATE_EOF(YY_START);
        }
#include "interface/actions.h"
    }
}

size_t yyspan_fill(struct yyspan *yyscanner, struct yytoken *yy_tokens, size_t yy_capacity)
{
    size_t yy_count = 0;
#if MUNCH_QUICK_RETURNS
#include "interface/rule_values.h"
#endif
    /* A 0 that ended the last batch is due as a result of its own. */
    if (yyscanner->yy_has_stopped) {
        yyscanner->yy_has_stopped = 0;
        return 0;
    }
    while (yy_count < yy_capacity) {
        int yy_kind;
#if MUNCH_QUICK_RETURNS
#ifdef YY_HAS_VALUES
        if (yy_may_skip() && yy_rule_values[yy_queued_rule(YY_SELF, YY_NEXT_START)] != 0) {
            yy_count += yy_copy_queued(yyscanner, yy_rule_values, YY_NEXT_START,
                                       yy_tokens + yy_count, yy_capacity - yy_count);
            continue;
        }
#if MUNCH_DIRECT && !MUNCH_LINE_START && !MUNCH_TAILS
        if (yy_may_skip() && YY_SELF->yy_rest > 0 && !yy_needs_tables(YY_SELF))
            yy_count += yy_copy_matched(yyscanner, yy_rule_values, YY_NEXT_START,
                                        yy_tokens + yy_count, yy_capacity - yy_count - 1);
#endif
#endif
#endif
        yy_kind = yyspan_next(yyscanner);
        if (!YY_LIKELY(yy_kind != 0 && yy_kind != YYSPAN_MORE)) {
            yyscanner->yy_has_stopped = yy_kind == 0 && yy_count > 0;
            break;
        }
        yy_store_token(yyscanner, yy_tokens + yy_count++, yy_kind);
    }
    return yy_count;
}
