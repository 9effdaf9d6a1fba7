#pragma once
/* The queue of tokens that the lanes have found.
 *
 * It is a forecast, which holds while each action leaves the cursor and the start condition where the lanes expected.
 * Otherwise tokens are matched one by one, until one ends as a queued token does. Where forecasts keep failing, the
 * lanes rest, for twice as long each time. */
#include "common/shortcuts.h"
#include "lanes/lanes.c"

#if MUNCH_LOOKAHEAD
/* With lookahead, a token's rule depends on the byte after it too. So its last state is replaced by a verdict, which
 * has a rule as a state does, but no transitions. */
#include MUNCH_GENERATED(verdicts)

static void yy_settle_lookahead(const char *yy_block, struct yy_queued *yy_token, const struct yy_queued *yy_end) {
    for (; yy_token < yy_end; yy_token++) {
        unsigned yy_state = yy_token->yy_state, yy_byte = YY_BYTE(yy_block + yy_token->yy_end);
        yy_token->yy_state =
            (unsigned short)(yy_first_verdicts[yy_state] + yy_verdict_choices[yy_verdict_rows[yy_state]][yy_byte]);
    }
}
#else
#define yy_settle_lookahead(block, token, end) ((void)0)
#endif

#define YY_PATIENCE 8 /* tokens that may be matched one by one before a block is given up */
#define YY_LONGEST_REST (sizeof(unsigned) > 2 ? 65536 : 16384) /* in tokens */

/* Is the next token in the queue the one at the cursor? */
static YY_INLINE int yy_forecast_holds(const struct yy_queue *yy_queue, const char *yy_cursor, int yy_start_index) {
    const struct yy_queued *yy_last = yy_queue->yy_next - 1;
    return YY_LIKELY((size_t)yy_queue->yy_block + yy_last->yy_end == (size_t)yy_cursor) &&
           (!YY_HAS_STARTS || YY_LIKELY(yy_lane_next_entries[yy_last->yy_state] == yy_lane_entries[yy_start_index]));
}

/* The rule of the next token in the queue, or 0 if that is not the token at the cursor. */
static YY_INLINE int yy_queued_rule(const struct yy_queue *yy_queue, const char *yy_cursor, int yy_start_index) {
    int yy_rule = (int)yy_lane_rules[yy_queue->yy_next->yy_state];
    YY_ASSUME(yy_rule <= YY_NUM_RULES);
    return yy_forecast_holds(yy_queue, yy_cursor, yy_start_index) ? yy_rule : 0;
}

/* Passes over the tokens that start before the cursor. */
static YY_INLINE void yy_pass_queued(struct yy_queue *yy_queue, const char *yy_cursor) {
    while (yy_queue->yy_next < yy_queue->yy_end && yy_queue->yy_block + yy_queue->yy_next[-1].yy_end < yy_cursor)
        yy_queue->yy_next++;
}

static YY_INLINE void yy_clear_queue(struct yy_queue *yy_queue) {
    static const struct yy_queued yy_no_tokens[2] = {{0, 0, 0, 0}, {0, 0, 0, 0}};
    yy_queue->yy_next = yy_queue->yy_first = yy_queue->yy_end = yy_no_tokens + 1;
    yy_queue->yy_block = NULL;
    yy_queue->yy_misses = 0;
}

static void yy_drop_queue(struct yy_queue *yy_queue, struct yy_pace *yy_pace) {
    if (yy_queue->yy_block) {
        size_t yy_lost = (size_t)(yy_queue->yy_end - yy_queue->yy_next) + yy_queue->yy_misses;
        if (2 * yy_lost <= (size_t)(yy_queue->yy_end - yy_queue->yy_first) + 2)
            yy_pace->yy_penalty /= 2;
        else if (yy_pace->yy_penalty < YY_LONGEST_REST)
            yy_pace->yy_rest = yy_pace->yy_penalty = 2 * yy_pace->yy_penalty + 2;
        else
            yy_pace->yy_rest = yy_pace->yy_penalty;
    }
    yy_clear_queue(yy_queue);
}

/* Called when the next token in the queue does not hold. Returns 0 if it drops the queue. */
static int yy_keeps_queue(struct yy_queue *yy_queue, struct yy_pace *yy_pace, const char *yy_cursor,
                          int yy_start_index) {
    yy_pass_queued(yy_queue, yy_cursor);
    if (yy_queued_rule(yy_queue, yy_cursor, yy_start_index) != 0) return 1;
    if (yy_queue->yy_next < yy_queue->yy_end &&
        ++yy_queue->yy_misses < YY_PATIENCE + (size_t)(yy_queue->yy_next - yy_queue->yy_first) / 4)
        return 1;
    yy_drop_queue(yy_queue, yy_pace);
    return 0;
}

/* Runs the lanes over a block of at most `yy_wanted` bytes, or over their shortest. */
static void yy_fill_queue(struct yy_queue *yy_queue, struct yy_pace *yy_pace, struct yy_workspace *yy_workspace,
                          MUNCH_CHAR *yy_text, size_t yy_size, size_t yy_wanted, int yy_start_index) {
    struct yy_queued *yy_first = yy_workspace->yy_tokens + 1, *yy_end;
    unsigned short *yy_trail = yy_workspace->yy_trail + (0 - (size_t)yy_workspace->yy_trail) % 64 / 2;
    size_t yy_length = yy_block_length(yy_wanted < yy_size ? yy_wanted : yy_size);
    unsigned yy_entry = yy_lane_entries[yy_start_index];
    YY_RUN_LANES(yy_text, yy_size, yy_trail, yy_length, yy_entry, &yy_pace->yy_guess);
    yy_end = yy_gather(yy_trail, yy_length, YY_TAKES_SHORTCUTS ? YY_SKIPPED_STATE_COUNT : 0, yy_first);
    /* A block of nothing but skipped tokens must still bring the cursor on. */
    if (yy_end == yy_first) yy_end = yy_gather(yy_trail, yy_length, 0, yy_first);
    yy_settle_lookahead(yy_text, yy_first, yy_end);
    yy_enqueue(yy_first - 1, 0, 0, yy_entry, 1);
    yy_enqueue(yy_end, 0, 0, 0, 1);
    yy_queue->yy_block = yy_text;
    yy_queue->yy_next = yy_queue->yy_first = yy_first;
    yy_queue->yy_end = yy_end;
    yy_pace->yy_density = (unsigned)(16 * yy_length / ((size_t)(yy_end - yy_first) + 1));
    yy_queue->yy_misses = yy_end == yy_first || yy_pace->yy_density / 16 >= YY_SPARSE ? YY_LONGEST_BLOCK : 0;
}
