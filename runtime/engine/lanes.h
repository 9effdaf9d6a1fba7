/* Lanes find a block's tokens with no branch that depends on the text.
 *
 * Their automaton restarts by itself: where a token ends, it moves as the next start state would,
 * into a state that is marked as the first of a token. It follows each BEGIN and push that always
 * runs, and guesses where a pop leads. A token that needs backing up or has trailing context ends
 * in a state whose rule is 0. */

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

/* Runs a lane again from its true state until it meets its old trail. Returns the steps. */
static YY_INLINE size_t yy_mend_lane(const char *text, unsigned short *trail, size_t length)
{
    size_t at, state = trail[-1];
    for (at = 0; at < length; at++) {
        state = YY_LANE_STEP(state, text + at);
        if (state == trail[at])
            break;
        trail[at] = (unsigned short)state;
    }
    return at;
}

/* A short text takes two lanes, which share its middle byte if it has one. */
static YY_INLINE void yy_run_two_lanes(const char *text, unsigned short *trail, size_t length,
                                       size_t entry)
{
    size_t at, a = entry, b = entry, second = length / 2, steps = length - second;
    const char *second_text = text + second;
    unsigned short *second_trail = trail + second;
    for (at = 0; at < steps; at++) {
        b = YY_LANE_STEP(b, second_text + at);
        second_trail[at] = (unsigned short)b;
        a = YY_LANE_STEP(a, text + at);
        trail[at] = (unsigned short)a;
    }
    yy_mend_lane(text + steps, trail + steps, second);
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

#ifdef YY_VECTORS
#include "engine/gather_vectors.h"
#else
#include "engine/gather_portable.h"
#endif
#ifdef YY_AVX2
#include "engine/gather_avx2.h"
#endif
#ifdef YY_AVX512
#include "engine/lanes_avx512.h"
#endif

static YY_INLINE void yy_step_block(const char *text, const char *next_block, unsigned short *trail,
                                    size_t entry, size_t guess)
{
#ifdef YY_AVX512
    if (YY_HAS_AVX512) {
        yy_step_lanes_with_avx512(text, next_block, trail, entry, guess);
        return;
    }
#endif
    yy_step_lanes(text, next_block, trail, entry, guess);
}

/* Queues the tokens that a trail shows, but for those that end in the first `skipped` states from
 * YY_SKIPPED_STATES on, and returns the end of the queue. It reads the state after the last, and in
 * vectors up to 63 zeros after that. It writes up to eight slots past the end. */
static YY_INLINE struct yy_queued *yy_gather(const unsigned short *trail, size_t length,
                                             unsigned skipped, struct yy_queued *slot)
{
#ifdef YY_AVX512
    if (YY_HAS_AVX512)
        return yy_gather_with_avx512(trail, length, skipped, slot);
#endif
#ifdef YY_AVX2
    if (YY_HAS_AVX2)
        return yy_gather_with_avx2(trail, length, skipped, slot);
#endif
    return yy_gather_anywhere(trail, length, skipped, slot);
}

/* A block of nothing but skipped tokens must still bring the cursor on. */
static YY_INLINE struct yy_queued *yy_gather_some(const unsigned short *trail, size_t length,
                                                  unsigned skipped, struct yy_queued *slot)
{
    struct yy_queued *end = yy_gather(trail, length, skipped, slot);
    return end > slot || !skipped ? end : yy_gather(trail, length, 0, slot);
}
