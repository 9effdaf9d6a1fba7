#pragma once
#include "buffers/matching.c"
#include "buffers/queue.c"

/* If yylex kept these values for its longer ways, it would save registers on the short one too. */
#ifdef YY_IS_GNU_C
#define YY_FORGET_LOADS() __atomic_signal_fence(__ATOMIC_SEQ_CST)
#else
#define YY_FORGET_LOADS() ((void)0)
#endif

/* Takes the next token if it is queued and its rule has a value. Returns that value, or else 0. */
static YY_INLINE int yy_take_constant(yy_scanner *yy_self) {
    struct yy_queue *yy_queue = &yy_self->yy_queue;
    if (yy_queue->yy_block && YY_LIKELY(!yy_needs_tables(yy_self)) &&
        yy_forecast_holds(yy_queue, YY_CURSOR, yy_start_index(yy_self))) {
        const struct yy_queued *yy_token = yy_queue->yy_next;
        int yy_value = yy_self->yy_lane_values[yy_token->yy_state];
        if (YY_LIKELY(yy_value != 0)) {
            int yy_rule = (int)yy_lane_rules[yy_token->yy_state];
            char *yy_match = yy_queue->yy_block + yy_token->yy_first, *yy_end = yy_queue->yy_block + yy_token->yy_end;
            yy_queue->yy_next++;
            yy_leave_token(yy_self);
            yy_take_match(yy_self, yy_rule, yy_match, yy_end);
            return yy_value;
        }
    }
    YY_FORGET_LOADS();
    return 0;
}
