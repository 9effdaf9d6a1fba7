// The lanes, for a span. Only their pace outlasts a batch, and that changes no token.
#if MUNCH_PART == MUNCH_TYPES
#include "lanes/pace.h"
#elif MUNCH_PART == MUNCH_MEMBERS
struct yy_pace yy_pace;
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_LANES
/* A batch takes its tokens from the lanes. Their queue is on the stack, and ends with the batch. */
#include "lanes/queue.c"
#include "span/matching.c"

#define YY_SMALLEST_BATCH (YY_SHORTEST_LANE < 56 ? 1 : 64)

/* After one failed forecast, the lanes then take their longest rest at once. */
#define yy_distrust_lanes(self) ((void)((self)->yy_pace.yy_penalty = YY_LONGEST_REST))

/* Copies queued tokens for as long as their rules have values, which the first must. None of them runs any code, so the
 * span need only be told of the last. */
static YY_INLINE struct yytoken *yy_copy_queued(yy_scanner *yy_self, struct yy_queue *yy_queue, struct yytoken *yy_slot,
                                                size_t yy_room) {
    const struct yy_queued *yy_token = yy_queue->yy_next;
    const struct yy_queued *yy_stop =
        (size_t)(yy_queue->yy_end - yy_token) < yy_room ? yy_queue->yy_end : yy_token + yy_room;
    size_t yy_base = YY_OFFSET_OF(yy_self, yy_queue->yy_block);
    const char *yy_end;
    for (; yy_token < yy_stop; yy_token++) {
        size_t yy_first = yy_token->yy_first;
        int yy_value = YY_VALUE_OF(yy_lane_rules[yy_token->yy_state], yy_queue->yy_block + yy_first);
        if (yy_value <= 0) break;
        yy_store_token(yy_slot++, yy_value, yy_base + yy_first, yy_token->yy_end - yy_first);
    }
    yy_queue->yy_next = yy_token;
    yy_end = yy_queue->yy_block + yy_token[-1].yy_end;
    yy_pass_over(yy_self, yy_self->yy_cursor, yy_end);
    yy_note_line_start(yy_self, yy_self->yy_cursor, yy_end);
    yy_cut_token(yy_self, yy_queue->yy_block + yy_token[-1].yy_first, yy_end);
    return yy_slot;
}

/* A short text is left to the direct code, which need not ask again for each token. */
static YY_INLINE int yy_is_worth_lanes(struct yy_pace *yy_pace, size_t yy_size) {
    if (yy_size < YY_SHORTEST_TEXT && yy_pace->yy_rest == 0) yy_pace->yy_rest = (unsigned)yy_size / 4;
    return yy_size >= YY_SHORTEST_TEXT && yy_pace->yy_rest == 0;
}

static YY_INLINE int yy_has_value(const struct yy_queue *yy_queue YY_UNUSED, int yy_rule) {
    return yy_rule != 0 && YY_VALUE_OF(yy_rule, yy_queue->yy_block + yy_queue->yy_next->yy_first) > 0;
}

/* Does the queue have the next token, and a value for it? It is filled for the slots left. */
static YY_INLINE int yy_has_queued_value(yy_scanner *yy_self, struct yy_queue *yy_queue,
                                         struct yy_workspace *yy_workspace, size_t yy_room) {
    struct yy_pace *yy_pace = &yy_self->yy_pace;
    const char *yy_cursor = yy_self->yy_cursor;
    size_t yy_size = (size_t)(yy_self->yy_limit - yy_cursor);
    int yy_index = yy_start_index(yy_self);
    if (yy_self->yy_hindrances || yy_needs_tables(yy_self) || yy_pace->yy_rest > 0) return 0;
    if (yy_has_value(yy_queue, yy_queued_rule(yy_queue, yy_cursor, yy_index))) return 1;
    if (!yy_keeps_queue(yy_queue, yy_pace, yy_cursor, yy_index) &&
        16 * YY_SHORTEST_TEXT <= 2 * yy_room * (yy_pace->yy_density + 64) && yy_is_worth_lanes(yy_pace, yy_size))
        yy_fill_queue(yy_queue, yy_pace, yy_workspace, yy_cursor, yy_size, yy_room * (yy_pace->yy_density + 16) / 16,
                      yy_index);
    return yy_has_value(yy_queue, yy_queued_rule(yy_queue, yy_cursor, yy_index));
}

static YY_OUT_OF_LINE int yy_fill_from_queue(yy_scanner *yy_self, struct yytoken **yy_slot, struct yytoken *yy_end) {
    struct yy_workspace yy_workspace;
    struct yy_queue yy_queue;
    unsigned *yy_rest = &yy_self->yy_pace.yy_rest;
    int yy_goes_on = 1;
    yy_clear_queue(&yy_queue);
    while (yy_goes_on && *yy_slot < yy_end) {
        struct yytoken *yy_first = *yy_slot;
        size_t yy_room = (size_t)(yy_end - yy_first), yy_count;
        if (yy_has_queued_value(yy_self, &yy_queue, &yy_workspace, yy_room)) {
            *yy_slot = yy_copy_queued(yy_self, &yy_queue, yy_first, yy_room);
            continue;
        }
        /* The direct code takes one token, or those of a rest, or the few that are left. */
        yy_count = *yy_rest > 0 ? *yy_rest : yy_queue.yy_block ? 1 : YY_SMALLEST_BATCH;
        yy_goes_on = yy_run_into(yy_self, yy_slot, yy_count < yy_room ? yy_first + yy_count : yy_end);
        yy_count = (size_t)(*yy_slot - yy_first);
        *yy_rest -= yy_count < *yy_rest ? (unsigned)yy_count : *yy_rest;
    }
    return yy_goes_on;
}

/* Returns 0 if the batch has to end. Smaller processors have no stack to spare for the lanes. */
static YY_INLINE int yy_fill_by_lanes(yy_scanner *yy_self, struct yytoken **yy_slot, struct yytoken *yy_end) {
    if (!YY_HAS_VALUES || sizeof(void *) < 8 || yy_end - *yy_slot < YY_SMALLEST_BATCH) return 1;
    return yy_fill_from_queue(yy_self, yy_slot, yy_end);
}
#else
#define yy_fill_by_lanes(self, slot, end) 1
#define yy_distrust_lanes(self) ((void)0)
#endif
#endif
