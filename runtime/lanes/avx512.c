#pragma once
/* Stepping and gathering with AVX-512. */
#include "lanes/avx2.c"
#include "lanes/step.c"

#ifdef YY_AVX512
#define YY_WITH_AVX512 __attribute__((__target__("avx512bw,avx512vbmi,avx512vbmi2,popcnt")))

#include MUNCH_GENERATED(lane_classes)

typedef char yy_32_chars __attribute__((__vector_size__(32)));
typedef char yy_64_chars __attribute__((__vector_size__(64)));
typedef signed char yy_64_signed __attribute__((__vector_size__(64)));
typedef short yy_32_shorts __attribute__((__vector_size__(64)));
typedef unsigned short yy_32_pairs __attribute__((__vector_size__(64)));
YY_EXTENSION typedef long long yy_8_longs __attribute__((__vector_size__(64)));
typedef yy_64_bits yy_8_tokens __attribute__((__vector_size__(64)));

#ifdef __clang__
typedef unsigned char yy_32_bytes __attribute__((__vector_size__(32)));
#define YY_WIDEN_32(bytes, zeros) ((void)(zeros), __builtin_convertvector((yy_32_bytes)(bytes), yy_32_shorts))
#define YY_PICK_BYTES(low, high, places) __builtin_ia32_vpermi2varqi512(low, places, high)
#define YY_PICK_SHORTS(low, high, places) __builtin_ia32_vpermi2varhi512(low, places, high)
#else
#define YY_WIDEN_32(bytes, zeros) __builtin_ia32_pmovzxbw512_mask(bytes, zeros, ~0u)
#define YY_PICK_BYTES __builtin_shuffle
#define YY_PICK_SHORTS __builtin_shuffle
#endif
#define YY_TIMES_UNITS(classes) ((yy_32_shorts)((yy_32_pairs)(classes)*YY_COLUMN_UNITS))
#define YY_AT_LEAST 5 /* the number of that comparison */

static YY_INLINE YY_WITH_AVX512 yy_32_shorts yy_load_32(const void *yy_from) {
    yy_32_shorts yy_values;
    __builtin_memcpy(&yy_values, yy_from, sizeof yy_values);
    return yy_values;
}

static YY_INLINE YY_WITH_AVX512 void yy_store_32(void *yy_to, yy_32_shorts yy_values) {
    __builtin_memcpy(yy_to, &yy_values, sizeof yy_values);
}

static YY_INLINE YY_WITH_AVX512 yy_32_shorts yy_widen_half(yy_64_chars yy_bytes, size_t yy_which) {
    const yy_32_shorts yy_zeros = {0};
    union {
        yy_64_chars yy_whole;
        yy_32_chars yy_halves[2];
    } yy_both;
    yy_both.yy_whole = yy_bytes;
    return YY_WIDEN_32(yy_both.yy_halves[yy_which], yy_zeros);
}

/* For the low seven bits of each byte, one of the 128 in the table. */
static YY_INLINE YY_WITH_AVX512 yy_64_chars yy_look_up(yy_64_chars yy_bytes, const unsigned char *yy_table) {
    return YY_PICK_BYTES((yy_64_chars)yy_load_32(yy_table), (yy_64_chars)yy_load_32(yy_table + 64), yy_bytes);
}

/* Fills the trail with where each byte's column starts in yy_lane_columns, in units. */
static YY_WITH_AVX512 void yy_find_columns(const char *yy_text, const char *yy_next_block, unsigned short *yy_trail,
                                           size_t yy_length) {
    size_t yy_at;
    for (yy_at = 0; yy_at < yy_length; yy_at += 64) {
        yy_64_chars yy_bytes = (yy_64_chars)yy_load_32(yy_text + yy_at);
        yy_64_chars yy_is_high = (yy_64_chars)((yy_64_signed)yy_bytes < 0);
        yy_64_chars yy_classes = (yy_look_up(yy_bytes, yy_lane_classes) & ~yy_is_high) |
                                 (yy_look_up(yy_bytes, yy_lane_classes + 128) & yy_is_high);
        yy_store_32(yy_trail + yy_at, YY_TIMES_UNITS(yy_widen_half(yy_classes, 0)));
        yy_store_32(yy_trail + yy_at + 32, YY_TIMES_UNITS(yy_widen_half(yy_classes, 1)));
        YY_PREFETCH(yy_next_block + yy_at);
    }
}

static YY_INLINE size_t yy_step_in_place(unsigned short *yy_place, size_t yy_state) {
    const MUNCH_LANE_STATE_TYPE *yy_targets = (const MUNCH_LANE_STATE_TYPE *)yy_lane_columns;
    yy_state = yy_targets[yy_state + (size_t)*yy_place * YY_STATES_IN_UNIT];
    *yy_place = (unsigned short)yy_state;
    return yy_state;
}

/* As yy_step_lanes, in fewer instructions. */
static YY_INLINE void yy_step_columns(unsigned short *yy_trail, size_t yy_lane, size_t yy_entry, size_t yy_guess) {
    size_t yy_a = yy_entry, yy_b = yy_guess, yy_c = yy_guess, yy_d = yy_guess;
    size_t yy_e = yy_guess, yy_f = yy_guess, yy_g = yy_guess, yy_h = yy_guess;
    const unsigned short *yy_end = yy_trail + yy_lane;
    for (; yy_trail < yy_end; yy_trail++) {
        yy_a = yy_step_in_place(yy_trail + 0 * yy_lane, yy_a);
        yy_b = yy_step_in_place(yy_trail + 1 * yy_lane, yy_b);
        yy_c = yy_step_in_place(yy_trail + 2 * yy_lane, yy_c);
        yy_d = yy_step_in_place(yy_trail + 3 * yy_lane, yy_d);
        yy_e = yy_step_in_place(yy_trail + 4 * yy_lane, yy_e);
        yy_f = yy_step_in_place(yy_trail + 5 * yy_lane, yy_f);
        yy_g = yy_step_in_place(yy_trail + 6 * yy_lane, yy_g);
        yy_h = yy_step_in_place(yy_trail + 7 * yy_lane, yy_h);
    }
}

static YY_OUT_OF_LINE void yy_step_with_avx512(const char *yy_text, const char *yy_next_block, unsigned short *yy_trail,
                                               size_t yy_length, size_t yy_entry, size_t yy_guess) {
    yy_find_columns(yy_text, yy_next_block, yy_trail, yy_length);
#define YY_STEP(lane) yy_step_columns(yy_trail, lane, yy_entry, yy_guess)
    YY_WITH_LANE_LENGTH(yy_length, YY_STEP);
#undef YY_STEP
}

/* A bit for each of 32 states, set if it starts a token. */
static YY_INLINE YY_WITH_AVX512 yy_64_bits yy_32_starts(const unsigned short *yy_trail) {
    const yy_32_shorts yy_zeros = {0};
    return __builtin_ia32_ucmpw512_mask(yy_load_32(yy_trail), yy_zeros + YY_FIRST_STATES, YY_AT_LEAST, ~0u);
}

/* Notes the end and the last state of each token that ends in 64 bytes, and counts them. */
static YY_INLINE YY_WITH_AVX512 size_t yy_note_ends(const unsigned short *yy_trail, yy_32_shorts yy_first_end,
                                                    unsigned short *yy_ends, unsigned short *yy_states) {
    static const unsigned char yy_all_places[64] = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                                                    16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
                                                    32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
                                                    48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63};
    yy_32_shorts yy_low = yy_load_32(yy_trail), yy_high = yy_load_32(yy_trail + 32), yy_half;
    yy_64_chars yy_places = (yy_64_chars)yy_load_32(yy_all_places);
    yy_64_bits yy_is_last = __builtin_ia32_kunpckdi(yy_32_starts(yy_trail + 33), yy_32_starts(yy_trail + 1));
    size_t yy_count = (size_t)__builtin_popcountll(yy_is_last);
    yy_places = __builtin_ia32_compressqi512_mask(yy_places, yy_places, yy_is_last);
    yy_half = yy_widen_half(yy_places, 0);
    yy_store_32(yy_ends, yy_half + yy_first_end);
    yy_store_32(yy_states, YY_PICK_SHORTS(yy_low, yy_high, yy_half));
    if (yy_count > 32) {
        yy_half = yy_widen_half(yy_places, 1);
        yy_store_32(yy_ends + 32, yy_half + yy_first_end);
        yy_store_32(yy_states + 32, YY_PICK_SHORTS(yy_low, yy_high, yy_half));
    }
    return yy_count;
}

/* Makes eight tokens, and queues those that are kept. Each starts at the end before its own. */
static YY_INLINE YY_WITH_AVX512 struct yy_queued *yy_queue_ends(const unsigned short *yy_ends,
                                                                const unsigned short *yy_states, unsigned yy_skipped,
                                                                struct yy_queued *yy_slot) {
    static const unsigned short yy_layout[32] = {0, 0, 1, 32, 1, 0, 2, 33, 2, 0, 3, 34, 3, 0, 4, 35,
                                                 4, 0, 5, 36, 5, 0, 6, 37, 6, 0, 7, 38, 7, 0, 8, 39};
    const yy_8_tokens yy_zeros = {0};
    yy_8_longs yy_tokens =
        (yy_8_longs)YY_PICK_SHORTS(yy_load_32(yy_ends - 1), yy_load_32(yy_states), yy_load_32(yy_layout));
    yy_8_longs yy_past = (yy_8_longs)(((yy_8_tokens)yy_tokens >> 48) - YY_SKIPPED_STATES);
    unsigned char yy_kept =
        __builtin_ia32_ucmpq512_mask(yy_past, (yy_8_longs)(yy_zeros + yy_skipped), YY_AT_LEAST, 255);
    yy_store_32(yy_slot, (yy_32_shorts)__builtin_ia32_compressdi512_mask(yy_tokens, yy_tokens, yy_kept));
    return yy_slot + __builtin_popcountll(yy_kept);
}

static YY_WITH_AVX512 struct yy_queued *yy_gather_with_avx512(const unsigned short *yy_trail, size_t yy_length,
                                                              unsigned yy_skipped, struct yy_queued *yy_slot) {
    const unsigned short *yy_stop = yy_trail + yy_length;
    const yy_32_shorts yy_zeros = {0};
    yy_32_shorts yy_first_end = yy_zeros + 1;
    unsigned short yy_ends[1 + YY_MARK_BATCH + 32], yy_states[1 + YY_MARK_BATCH + 32];
    size_t yy_count, yy_index;
    for (yy_ends[0] = 0; yy_trail < yy_stop; yy_ends[0] = yy_ends[yy_count - 1]) {
        for (yy_count = 1; yy_trail < yy_stop && yy_count <= YY_MARK_BATCH - 64; yy_trail += 64) {
            yy_count += yy_note_ends(yy_trail, yy_first_end, yy_ends + yy_count, yy_states + yy_count);
            yy_first_end += 64;
        }
        yy_store_32(yy_states + yy_count, yy_zeros);
        for (yy_index = 1; yy_index < yy_count; yy_index += 8)
            yy_slot = yy_queue_ends(yy_ends + yy_index, yy_states + yy_index, yy_skipped, yy_slot);
        yy_slot -= yy_index - yy_count; /* the zeros that filled the last eight were kept */
    }
    return yy_slot;
}

#define YY_STEPPER (yy_vector_level() >= 3 ? yy_step_with_avx512 : yy_step_anywhere)
#define YY_GATHERER (yy_vector_level() >= 3 ? yy_gather_with_avx512 : YY_GATHERER_UP_TO_AVX2)
#else
#define YY_STEPPER yy_step_anywhere
#define YY_GATHERER YY_GATHERER_UP_TO_AVX2
#endif
