// The lanes, for scanners with buffers. The queue is dropped whenever its text moves or is left.
#if MUNCH_PART == MUNCH_TYPES
#include "lanes/queue.h"
#elif MUNCH_PART == MUNCH_MEMBERS
struct yy_queue yy_queue;
struct yy_pace yy_pace;
struct yy_workspace *yy_workspace;
int *yy_lane_values;
size_t yy_wake; /* the lanes rest while the cursor is before this address */
#elif MUNCH_PART == MUNCH_NAMES
YY_BEGIN_PRIVATE
static YY_INLINE int yy_next_queued(yy_scanner *, const int *, char **, char **);
static YY_INLINE int yy_take_constant(yy_scanner *);
YY_END_PRIVATE
#elif MUNCH_PART == MUNCH_ON_ENTERING
yy_forget_queue(yy_self, yy_self->yy_limit - yy_cursor < YY_SHORTEST_TEXT);
#elif MUNCH_PART == MUNCH_ON_MOVING_TEXT
yy_forget_queue(yy_self, 0);
#elif MUNCH_PART == MUNCH_ON_MATCHED
if (yy_knows_failures(yy_self)) yy_drop_queue(&yy_self->yy_queue, &yy_self->yy_pace);
#elif MUNCH_PART == MUNCH_ON_DESTROYING
yy_deallocate(yy_self, yy_self->yy_workspace);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#include "buffers/peeking.c"
#if MUNCH_LANES
/* yylex takes its tokens from the lanes' queue while that has the next one. */
#include "buffers/state.c"
#include "engine/match.c"
#include "lanes/queue.c"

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

// From a plain >=, clang's analyzer would conclude that the cursor may be NULL. Compilers make the same code of both.
#define YY_IS_AWAKE(self, cursor) (~(size_t)(cursor) <= ~(self)->yy_wake)
#define YY_NOT_IN_THIS_TEXT ((size_t)-1)
#define YY_BYTES_TO_A_TOKEN 8 /* for turning the length of a rest into a place */

static YY_INLINE void yy_forget_queue(yy_scanner *yy_self, int yy_is_short) {
    yy_drop_queue(&yy_self->yy_queue, &yy_self->yy_pace);
    yy_self->yy_wake = yy_is_short ? YY_NOT_IN_THIS_TEXT : 0;
}

/* Spends as much of a rest as the text at hand allows. */
static void yy_let_lanes_rest(yy_scanner *yy_self, size_t yy_size) {
    unsigned *yy_rest = &yy_self->yy_pace.yy_rest;
    size_t yy_room = yy_size / YY_BYTES_TO_A_TOKEN;
    int yy_wakes = *yy_rest > 0 && *yy_rest < yy_room;
    yy_self->yy_wake = yy_wakes ? (size_t)(YY_CURSOR + (size_t)*yy_rest * YY_BYTES_TO_A_TOKEN) : YY_NOT_IN_THIS_TEXT;
    *yy_rest -= *yy_rest < yy_room ? *yy_rest : (unsigned)yy_room;
}

/* Returns the rule of the token at the cursor, or 0 if the lanes leave it to the other engines. */
static YY_OUT_OF_LINE int yy_renew_queue(yy_scanner *yy_self, const int *yy_values) {
    struct yy_queue *yy_queue = &yy_self->yy_queue;
    size_t yy_size = (size_t)(yy_self->yy_limit - YY_CURSOR);
    int yy_index = yy_start_index(yy_self);
    if (yy_keeps_queue(yy_queue, &yy_self->yy_pace, YY_CURSOR, yy_index))
        return yy_queued_rule(yy_queue, YY_CURSOR, yy_index);
    if (yy_size < YY_SHORTEST_TEXT || yy_self->yy_pace.yy_rest > 0 || yy_is_peeking(yy_self)) {
        yy_let_lanes_rest(yy_self, yy_size);
        return 0;
    }
    if (!yy_self->yy_workspace) yy_make_workspace(yy_self, yy_values);
    yy_fill_queue(yy_queue, &yy_self->yy_pace, yy_self->yy_workspace, YY_CURSOR, yy_size, yy_size, yy_index);
    return yy_queued_rule(yy_queue, YY_CURSOR, yy_index);
}

static YY_INLINE int yy_next_queued(yy_scanner *yy_self, const int *yy_values, char **yy_match, char **yy_end) {
    const struct yy_queued *yy_token;
    int yy_rule;
    if (!YY_MAY_SCAN_AHEAD || !YY_IS_AWAKE(yy_self, *yy_match)) return 0;
    yy_rule = yy_queued_rule(&yy_self->yy_queue, *yy_match, yy_start_index(yy_self));
    if (YY_UNLIKELY(yy_rule == 0) && (yy_rule = yy_renew_queue(yy_self, yy_values)) == 0) return 0;
    yy_token = yy_self->yy_queue.yy_next++;
    *yy_match = yy_self->yy_queue.yy_block + yy_token->yy_first;
    *yy_end = yy_self->yy_queue.yy_block + yy_token->yy_end;
    return yy_rule;
}

static YY_INLINE void yy_cut_token(yy_scanner *, char *, char *);

/* If yylex kept these values for its longer ways, it would save registers on the short one too. */
#ifdef YY_IS_GNU_C
#define YY_FORGET_LOADS() __atomic_signal_fence(__ATOMIC_SEQ_CST)
#else
#define YY_FORGET_LOADS() ((void)0)
#endif

/* Takes the next token if it is queued and its rule has a value. Returns that value, or else 0. There is no queue
 * while the guard knows of failures. */
static YY_INLINE int yy_take_constant(yy_scanner *yy_self) {
    struct yy_queue *yy_queue = &yy_self->yy_queue;
    if (yy_queue->yy_block && YY_LIKELY(!yy_wants_more(yy_self) && !yy_has_event(yy_self)) &&
        yy_forecast_holds(yy_queue, YY_CURSOR, yy_start_index(yy_self))) {
        const struct yy_queued *yy_token = yy_queue->yy_next;
        int yy_value = yy_self->yy_lane_values[yy_token->yy_state];
        if (YY_LIKELY(yy_value != 0)) {
            int yy_rule = (int)yy_lane_rules[yy_token->yy_state];
            char *yy_match = yy_queue->yy_block + yy_token->yy_first, *yy_end = yy_queue->yy_block + yy_token->yy_end;
            yy_queue->yy_next++;
            yy_leave_token(yy_self);
            yy_pass_token(yy_self, yy_rule, yy_match, yy_match, yy_end);
            yy_cut_token(yy_self, yy_match, yy_end);
            return yy_value;
        }
    }
    YY_FORGET_LOADS();
    return 0;
}
#else
#define yy_leave_queued(self) ((void)0)
#endif
#endif
