#pragma once
/* yylex takes its tokens from the lanes' queue while that has the next one. */
#include "buffers/state.c"
#include "lanes/queue.c"

#define yy_forget_queue(self) yy_drop_queue(&(self)->yy_queue, &(self)->yy_pace)
#define yy_free_queue(self) yy_deallocate(self, (self)->yy_workspace)

/* Called before the cursor goes back, since the text before it may then change. */
#define yy_leave_queued(self) yy_pass_queued(&(self)->yy_queue, YY_CURSOR)

/* After the workspace comes, for each lane state, the value of its rule. */
static void yy_make_workspace(yy_scanner *yy_self, const int *yy_values) {
    size_t yy_state = sizeof yy_lane_rules / sizeof *yy_lane_rules;
    void *yy_memory = yy_grow(yy_self, NULL, 1, sizeof(struct yy_workspace) + yy_state * sizeof(int));
    yy_self->yy_workspace = (struct yy_workspace *)yy_memory;
    yy_self->yy_lane_values = (int *)(void *)(yy_self->yy_workspace + 1);
    while (yy_state-- > 0) yy_self->yy_lane_values[yy_state] = yy_values[yy_lane_rules[yy_state]];
}

/* Returns the rule of the token at the cursor, or 0 if the lanes leave it to the other engines. */
static YY_OUT_OF_LINE int yy_renew_queue(yy_scanner *yy_self, const int *yy_values) {
    struct yy_queue *yy_queue = &yy_self->yy_queue;
    size_t yy_size = (size_t)(yy_self->yy_limit - YY_CURSOR);
    int yy_index = yy_start_index(yy_self);
    if (!yy_keeps_queue(yy_queue, &yy_self->yy_pace, YY_CURSOR, yy_index) &&
        yy_is_worth_lanes(&yy_self->yy_pace, yy_size)) {
        if (!yy_self->yy_workspace) yy_make_workspace(yy_self, yy_values);
        yy_fill_queue(yy_queue, &yy_self->yy_pace, yy_self->yy_workspace, YY_CURSOR, yy_size, yy_size, yy_index);
    }
    return yy_queued_rule(yy_queue, YY_CURSOR, yy_index);
}

static YY_INLINE int yy_next_queued(yy_scanner *yy_self, const int *yy_values, char **yy_match, char **yy_end) {
    const struct yy_queued *yy_token;
    int yy_rule;
    if (!yy_self->yy_queue.yy_block) {
        if (yy_self->yy_limit - *yy_match < YY_SHORTEST_BLOCK) return 0;
        if (yy_self->yy_pace.yy_rest > 0) {
            yy_self->yy_pace.yy_rest--;
            return 0;
        }
    }
    yy_rule = yy_queued_rule(&yy_self->yy_queue, *yy_match, yy_start_index(yy_self));
    if (YY_UNLIKELY(yy_rule == 0) && (yy_rule = yy_renew_queue(yy_self, yy_values)) == 0) return 0;
    yy_token = yy_self->yy_queue.yy_next++;
    *yy_match = yy_self->yy_queue.yy_block + yy_token->yy_first;
    *yy_end = yy_self->yy_queue.yy_block + yy_token->yy_end;
    return yy_rule;
}
