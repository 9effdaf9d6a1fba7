#pragma once
/* A block's way through the lanes: step, mend and gather. */
#include "lanes/automaton.h"
#include "lanes/step.c"
#include "lanes/gather.c"
#include "lanes/avx2.c"
#include "lanes/avx512.c"

/* Runs a lane again from its true state until it meets its old trail. Returns the steps. */
static YY_INLINE size_t yy_mend_lane(const char *yy_text, unsigned short *yy_trail, size_t yy_length) {
    size_t yy_at, yy_state = yy_trail[-1];
    for (yy_at = 0; yy_at < yy_length; yy_at++) {
        yy_state = YY_LANE_STEP(yy_state, yy_text + yy_at);
        if (yy_state == yy_trail[yy_at]) break;
        yy_trail[yy_at] = (unsigned short)yy_state;
    }
    return yy_at;
}

/* Fills the trail for the first `yy_length` bytes of a text. */
static void yy_run_lanes(const char *yy_text, size_t yy_size, unsigned short *yy_trail, size_t yy_length,
                         unsigned yy_entry, unsigned *yy_guess) {
    size_t yy_at, yy_lane = yy_length / YY_LANE_COUNT, yy_mended = 0;
    YY_STEPPER(yy_text, yy_text + (yy_size >= 2 * yy_length ? yy_length : 0), yy_trail, yy_length, yy_entry, *yy_guess);
    for (yy_at = yy_lane; yy_at < yy_length; yy_at += yy_lane)
        yy_mended += yy_mend_lane(yy_text + yy_at, yy_trail + yy_at, yy_lane);
    yy_trail[yy_length] = 0;
    if (yy_mended > yy_length / 2) *yy_guess = yy_lane_next_entries[yy_trail[yy_length - 1]];
}

#ifdef YY_TINY_BLOCKS
/* A text that is shorter than the block is padded, and no token ends in the padding. */
static void YY_RUN_LANES(const char *yy_text, size_t yy_size, unsigned short *yy_trail, size_t yy_length,
                         unsigned yy_entry, unsigned *yy_guess) {
    char yy_padded[YY_LONGEST_BLOCK] = {0};
    size_t yy_at;
    for (yy_at = 0; yy_at < yy_size && yy_at < yy_length; yy_at++) yy_padded[yy_at] = yy_text[yy_at];
    yy_run_lanes(yy_padded, yy_length, yy_trail, yy_length, yy_entry, yy_guess);
    for (; yy_at < yy_length; yy_at++) yy_trail[yy_at] = 0;
}
#else
#define YY_RUN_LANES yy_run_lanes
#endif

/* Queues the tokens that a trail shows, but for those that end in the first `yy_skipped` states from YY_SKIPPED_STATES
 * on, and returns the end of the queue. It writes up to 8 slots past that. */
static struct yy_queued *yy_gather(const unsigned short *yy_trail, size_t yy_length, unsigned yy_skipped,
                                   struct yy_queued *yy_slot) {
    return YY_GATHERER(yy_trail, yy_length, yy_skipped, yy_slot);
}
