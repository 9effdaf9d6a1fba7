#pragma once
/* Lanes find a block's tokens with no branch that depends on the text.
 *
 * Their automaton restarts by itself: where a token ends, it takes the transition of the next start state, into a state
 * that is marked as the first of a token. It follows each BEGIN and push that always runs, and guesses where a pop
 * leads. A token that needs backing up or trailing context ends in a state whose rule is 0. The trail is the
 * state after each byte. */
#include "lanes/instructions.h"
#include "lanes/queue.h"
#include MUNCH_GENERATED(lane_tables)

#define YY_LANE_STEP(state, at) yy_lane_column_of_byte[YY_BYTE(at)][state]
#define YY_STARTS_TOKEN(state) ((state) >= YY_FIRST_STATES)
#define YY_IS_KEPT(state, skipped) ((unsigned)(state)-YY_SKIPPED_STATES >= (skipped))

#ifdef YY_IS_GNU_C
#define YY_PREFETCH(address) __builtin_prefetch(address, 0, 2)
#define YY_ASSUME(condition) ((condition) ? (void)0 : __builtin_unreachable())
#else
#define YY_PREFETCH(address) ((void)0)
#define YY_ASSUME(condition) ((void)0)
#endif

/* The distance between two lanes is a constant in each copy of a loop, which spares registers. */
#define YY_WITH_LANE_LENGTH(length, call)          \
    ((length) == YY_LANE_COUNT * 504   ? call(504) \
     : (length) == YY_LANE_COUNT * 248 ? call(248) \
     : (length) == YY_LANE_COUNT * 120 ? call(120) \
                                       : call(YY_SHORTEST_LANE))

static YY_INLINE size_t yy_block_length(size_t yy_most) {
    size_t yy_length = YY_LONGEST_BLOCK;
    while (yy_length > yy_most && yy_length > YY_SHORTEST_BLOCK) yy_length = yy_length / 2 - 32;
    return yy_length;
}

/* Writes a token into the queue's next slot, and moves on from that slot if it is to be kept. */
static YY_INLINE struct yy_queued *yy_enqueue(struct yy_queued *yy_slot, size_t yy_first, size_t yy_end,
                                              size_t yy_state, int yy_is_kept) {
    yy_slot->yy_first = (unsigned short)yy_first;
    yy_slot->yy_end = (unsigned short)yy_end;
    yy_slot->yy_state = (unsigned short)yy_state;
    return yy_slot + yy_is_kept;
}
