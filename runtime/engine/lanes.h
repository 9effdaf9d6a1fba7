/* Lanes find a block's tokens with no branch that depends on the text.
 *
 * Their automaton restarts by itself: where a token ends, it moves as the next start state would,
 * into a state that is marked as the first of a token. It follows each BEGIN that always runs. A
 * token that needs more than that, such as backing up, ends in a state whose rule is 0. */

#include "generated/lane_tables"

#define YY_LANE_STEP(state, at) yy_lane_moves[YY_BYTE(at)][state]
#define YY_STARTS_TOKEN(state) ((state) >= YY_FIRST_STATES)
#define YY_IS_KEPT(state, skipped) ((unsigned)(state)-YY_SKIPPED_STATES >= (skipped))

/* Takes two bytes. Loads are what limits the lanes, so where it can it reads both with one. */
static YY_INLINE size_t yy_step_lane(const char *text, unsigned short *trail, size_t lane,
                                     size_t state)
{
#ifdef YY_VECTORS
    unsigned short pair;
    __builtin_memcpy(&pair, text + lane * YY_LANE_LENGTH, sizeof pair);
#else
    unsigned pair =
        YY_BYTE(text + lane * YY_LANE_LENGTH) + 256u * YY_BYTE(text + lane * YY_LANE_LENGTH + 1);
#endif
    state = yy_lane_moves[(size_t)pair & 0xFF][state];
    trail[lane * YY_LANE_LENGTH] = (unsigned short)state;
    state = yy_lane_moves[(size_t)pair >> 8][state];
    trail[lane * YY_LANE_LENGTH + 1] = (unsigned short)state;
    return state;
}

/* Eight lanes step side by side, so that each waits for its table while the others work. All but
 * the first start from a guess. No processor foresees this order of reads, so the next block is
 * fetched meanwhile. */
static void yy_step_lanes(const char *text, const char *next_block, unsigned short *trail,
                          size_t entry, size_t guess)
{
    size_t a = entry, b = guess, c = guess, d = guess, e = guess, f = guess, g = guess, h = guess;
    const char *end = text + YY_LANE_LENGTH;
    for (; text < end; text += 2, trail += 2, next_block += 16) {
        YY_PREFETCH(next_block);
        a = yy_step_lane(text, trail, 0, a), b = yy_step_lane(text, trail, 1, b);
        c = yy_step_lane(text, trail, 2, c), d = yy_step_lane(text, trail, 3, d);
        e = yy_step_lane(text, trail, 4, e), f = yy_step_lane(text, trail, 5, f);
        g = yy_step_lane(text, trail, 6, g), h = yy_step_lane(text, trail, 7, h);
    }
}

/* Runs each lane again from its true state until it meets its old trail. Returns the steps. */
static size_t yy_mend_lanes(const char *text, unsigned short *trail)
{
    size_t lane, at, steps = 0;
    for (lane = YY_LANE_LENGTH; lane < YY_BLOCK_LENGTH; lane += YY_LANE_LENGTH) {
        size_t state = trail[lane - 1];
        for (at = lane; at < lane + YY_LANE_LENGTH; at++) {
            state = YY_LANE_STEP(state, text + at);
            if (state == trail[at])
                break;
            trail[at] = (unsigned short)state;
        }
        steps += at - lane;
    }
    return steps;
}

/* Writes a token into the queue's next slot, and moves on from that slot if it is to be kept. */
static YY_INLINE struct yy_queued *yy_enqueue(struct yy_queued *slot, size_t first, size_t end,
                                              size_t state, int is_kept)
{
    slot->yy_first = (unsigned short)first;
    slot->yy_end = (unsigned short)end;
    slot->yy_state = (unsigned short)state;
    return slot + is_kept;
}

/* One lane, for a short text. Each function that queues tokens returns the end of the queue, and
 * leaves out those that end in the first `skipped` states from YY_SKIPPED_STATES on. */
static YY_INLINE struct yy_queued *yy_run_one_lane(const char *text, size_t length, int is_all,
                                                   size_t state, unsigned skipped,
                                                   struct yy_queued *slot)
{
    size_t at, first = 0;
    state = YY_LANE_STEP(state, text);
    for (at = 1; at < length; at++) {
        size_t next = YY_LANE_STEP(state, text + at);
        slot =
            yy_enqueue(slot, first, at, state, YY_STARTS_TOKEN(next) & YY_IS_KEPT(state, skipped));
        first = YY_STARTS_TOKEN(next) ? at : first;
        state = next;
    }
    return yy_enqueue(slot, first, length, state, is_all);
}

#ifdef YY_VECTORS
#include "engine/gather_vectors.h"
#else
#include "engine/gather_portable.h"
#endif
#ifdef YY_AVX2
#include "engine/gather_avx2.h"
#endif

static struct yy_queued *yy_gather(const unsigned short *trail, unsigned skipped,
                                   struct yy_queued *slot)
{
#ifdef YY_AVX2
    if (YY_HAS_AVX2)
        return yy_gather_with_avx2(trail, skipped, slot);
#endif
    return yy_gather_anywhere(trail, skipped, slot);
}
