#pragma once
#include "lanes/automaton.h"

#ifdef YY_VECTORS
static YY_INLINE size_t yy_two_bytes(const char *yy_at) {
    unsigned short yy_pair;
    __builtin_memcpy(&yy_pair, yy_at, sizeof yy_pair);
    return yy_pair;
}
#else
#define yy_two_bytes(at) (YY_BYTE(at) + 256u * YY_BYTE((at) + 1))
#endif

/* Takes two bytes. Loads are what limits the lanes, so where it can it reads both with one. */
static YY_INLINE size_t yy_step_lane(const char *yy_text, unsigned short *yy_trail, size_t yy_at, size_t yy_state) {
    size_t yy_pair = yy_two_bytes(yy_text + yy_at);
    yy_state = yy_lane_column_of_byte[yy_pair & 0xFF][yy_state];
    yy_trail[yy_at] = (unsigned short)yy_state;
    yy_state = yy_lane_column_of_byte[yy_pair >> 8][yy_state];
    yy_trail[yy_at + 1] = (unsigned short)yy_state;
    return yy_state;
}

/* Eight lanes step side by side, so that each waits for its table while the others work. All but the first start from a
 * guess. No processor foresees this order of reads, so the next block is fetched meanwhile. */
static YY_INLINE void yy_step_lanes(const char *yy_text, const char *yy_next_block, unsigned short *yy_trail,
                                    size_t yy_lane, size_t yy_entry, size_t yy_guess) {
    size_t yy_a = yy_entry, yy_b = yy_guess, yy_c = yy_guess, yy_d = yy_guess;
    size_t yy_e = yy_guess, yy_f = yy_guess, yy_g = yy_guess, yy_h = yy_guess;
    const char *yy_end = yy_text + yy_lane;
    for (; yy_text < yy_end; yy_text += 2, yy_trail += 2, yy_next_block += 16) {
        YY_PREFETCH(yy_next_block);
        yy_a = yy_step_lane(yy_text, yy_trail, 0 * yy_lane, yy_a);
        yy_b = yy_step_lane(yy_text, yy_trail, 1 * yy_lane, yy_b);
        yy_c = yy_step_lane(yy_text, yy_trail, 2 * yy_lane, yy_c);
        yy_d = yy_step_lane(yy_text, yy_trail, 3 * yy_lane, yy_d);
        yy_e = yy_step_lane(yy_text, yy_trail, 4 * yy_lane, yy_e);
        yy_f = yy_step_lane(yy_text, yy_trail, 5 * yy_lane, yy_f);
        yy_g = yy_step_lane(yy_text, yy_trail, 6 * yy_lane, yy_g);
        yy_h = yy_step_lane(yy_text, yy_trail, 7 * yy_lane, yy_h);
    }
}

static YY_OUT_OF_LINE void yy_step_anywhere(const char *yy_text, const char *yy_next_block, unsigned short *yy_trail,
                                            size_t yy_length, size_t yy_entry, size_t yy_guess) {
#define YY_STEP(lane) yy_step_lanes(yy_text, yy_next_block, yy_trail, lane, yy_entry, yy_guess)
    YY_WITH_LANE_LENGTH(yy_length, YY_STEP);
#undef YY_STEP
}
