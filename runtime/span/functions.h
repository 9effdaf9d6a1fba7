/* The scanner. */

#ifndef yyterminate
#define yyterminate() return 0
#endif
#include "interface/action_settings.h"

#include "generated/conditions"
#include "generated/action_tables"

#if MUNCH_HAS_SHORT_ACTIONS
static YY_INLINE int yy_run_actions(struct yyspan *yyscanner)
#else
static int yy_run_actions(struct yyspan *yyscanner)
#endif
{
    int yy_act;
#include "generated/entry_code"
    for (;;) {
#if MUNCH_LINE_START
        yy_act = yy_next_token(YY_SELF, yyscanner->yy_start + YY_AT_BOL());
#elif MUNCH_STARTS
        yy_act = yy_next_token(YY_SELF, yyscanner->yy_start);
#else
        yy_act = yy_next_token(YY_SELF, 0);
#endif
        yy_show_token(yyscanner);
        if (!YY_LIKELY(yy_act != 0)) {
            if (!YY_SELF->yy_is_last_piece)
                return YYSPAN_MORE;
            yy_act = YY_STATE_EOF(YY_START);
        }
#include "interface/actions.h"
    }
}

int yyspan_next(struct yyspan *yyscanner)
{
    return yy_run_actions(yyscanner);
}

size_t yyspan_fill(struct yyspan *yyscanner, struct yytoken *yy_tokens, size_t yy_capacity)
{
    size_t yy_count = 0;
    /* A 0 that ended the last batch is due as a result of its own. */
    if (yyscanner->yy_has_stopped) {
        yyscanner->yy_has_stopped = 0;
        return 0;
    }
    while (yy_count < yy_capacity) {
        int yy_kind = yy_run_actions(yyscanner);
        if (!YY_LIKELY(yy_kind != 0 && yy_kind != YYSPAN_MORE)) {
            yyscanner->yy_has_stopped = yy_kind == 0 && yy_count > 0;
            break;
        }
        yy_store_token(yyscanner, yy_tokens + yy_count++, yy_kind);
    }
    return yy_count;
}
