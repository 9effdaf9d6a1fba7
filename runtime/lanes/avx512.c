#pragma once
/* Stepping and gathering with AVX-512. */
#include "lanes/avx2.c"
#include "lanes/step.c"

#ifdef YY_AVX512
#define YY_WITH_AVX512 __attribute__((__target__("avx512bw,avx512vbmi,avx512vbmi2,popcnt")))

#include MUNCH_GENERATED(lane_classes)

static YY_INLINE YY_WITH_AVX512 __m512i yy_widen_half(__m512i yy_bytes, int yy_is_high) {
    __m256i yy_low = _mm512_maskz_extracti64x4_epi64(0xF, yy_bytes, 0);
    __m256i yy_high = _mm512_maskz_extracti64x4_epi64(0xF, yy_bytes, 1);
    return _mm512_cvtepu8_epi16(yy_is_high ? yy_high : yy_low);
}

/* For the low seven bits of each byte, one of the 128 in the table. */
static YY_INLINE YY_WITH_AVX512 __m512i yy_look_up(__m512i yy_bytes, const unsigned char *yy_table) {
    return _mm512_permutex2var_epi8(_mm512_loadu_si512(yy_table), yy_bytes, _mm512_loadu_si512(yy_table + 64));
}

/* Fills the trail with where each byte's column starts in yy_lane_columns, in units. */
static YY_WITH_AVX512 void yy_find_columns(const char *yy_text, const char *yy_next_block, unsigned short *yy_trail,
                                           size_t yy_length) {
    const __m512i yy_units = _mm512_set1_epi16(YY_COLUMN_UNITS);
    size_t yy_at;
    for (yy_at = 0; yy_at < yy_length; yy_at += 64) {
        __m512i yy_bytes = _mm512_loadu_si512(yy_text + yy_at);
        __m512i yy_classes =
            _mm512_mask_blend_epi8(_mm512_movepi8_mask(yy_bytes), yy_look_up(yy_bytes, yy_lane_classes),
                                   yy_look_up(yy_bytes, yy_lane_classes + 128));
        _mm512_storeu_si512(yy_trail + yy_at, _mm512_mullo_epi16(yy_widen_half(yy_classes, 0), yy_units));
        _mm512_storeu_si512(yy_trail + yy_at + 32, _mm512_mullo_epi16(yy_widen_half(yy_classes, 1), yy_units));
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
    return _mm512_cmpge_epu16_mask(_mm512_loadu_si512(yy_trail), _mm512_set1_epi16(YY_FIRST_STATES));
}

/* Notes the end and the last state of each token that ends in 64 bytes, and counts them. */
static YY_INLINE YY_WITH_AVX512 size_t yy_note_ends(const unsigned short *yy_trail, __m512i yy_first_end,
                                                    unsigned short *yy_ends, unsigned short *yy_states) {
    static const unsigned char yy_all_places[64] = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                                                    16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
                                                    32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
                                                    48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63};
    __m512i yy_low = _mm512_loadu_si512(yy_trail), yy_high = _mm512_loadu_si512(yy_trail + 32);
    __m512i yy_places = _mm512_loadu_si512(yy_all_places), yy_half;
    yy_64_bits yy_is_last = _mm512_kunpackd(yy_32_starts(yy_trail + 33), yy_32_starts(yy_trail + 1));
    size_t yy_count = (size_t)__builtin_popcountll(yy_is_last);
    yy_places = _mm512_mask_compress_epi8(yy_places, yy_is_last, yy_places);
    yy_half = yy_widen_half(yy_places, 0);
    _mm512_storeu_si512(yy_ends, _mm512_add_epi16(yy_half, yy_first_end));
    _mm512_storeu_si512(yy_states, _mm512_permutex2var_epi16(yy_low, yy_half, yy_high));
    if (yy_count > 32) {
        yy_half = yy_widen_half(yy_places, 1);
        _mm512_storeu_si512(yy_ends + 32, _mm512_add_epi16(yy_half, yy_first_end));
        _mm512_storeu_si512(yy_states + 32, _mm512_permutex2var_epi16(yy_low, yy_half, yy_high));
    }
    return yy_count;
}

/* Makes eight tokens, and queues those that are kept. Each starts at the end before its own. */
static YY_INLINE YY_WITH_AVX512 struct yy_queued *yy_queue_ends(const unsigned short *yy_ends,
                                                                const unsigned short *yy_states, unsigned yy_skipped,
                                                                struct yy_queued *yy_slot) {
    static const unsigned short yy_layout[32] = {0, 0, 1, 32, 1, 0, 2, 33, 2, 0, 3, 34, 3, 0, 4, 35,
                                                 4, 0, 5, 36, 5, 0, 6, 37, 6, 0, 7, 38, 7, 0, 8, 39};
    __m512i yy_tokens = _mm512_permutex2var_epi16(_mm512_loadu_si512(yy_ends - 1), _mm512_loadu_si512(yy_layout),
                                                  _mm512_loadu_si512(yy_states));
    __m512i yy_past =
        _mm512_sub_epi64(_mm512_maskz_srli_epi64(0xFF, yy_tokens, 48), _mm512_set1_epi64(YY_SKIPPED_STATES));
    __mmask8 yy_kept = _mm512_cmpge_epu64_mask(yy_past, _mm512_set1_epi64(yy_skipped));
    _mm512_storeu_si512(yy_slot, _mm512_mask_compress_epi64(yy_tokens, yy_kept, yy_tokens));
    return yy_slot + __builtin_popcountll(yy_kept);
}

static YY_WITH_AVX512 struct yy_queued *yy_gather_with_avx512(const unsigned short *yy_trail, size_t yy_length,
                                                              unsigned yy_skipped, struct yy_queued *yy_slot) {
    const unsigned short *yy_stop = yy_trail + yy_length;
    __m512i yy_first_end = _mm512_set1_epi16(1);
    unsigned short yy_ends[1 + YY_MARK_BATCH + 32], yy_states[1 + YY_MARK_BATCH + 32];
    size_t yy_count, yy_index;
    for (yy_ends[0] = 0; yy_trail < yy_stop; yy_ends[0] = yy_ends[yy_count - 1]) {
        for (yy_count = 1; yy_trail < yy_stop && yy_count <= YY_MARK_BATCH - 64; yy_trail += 64) {
            yy_count += yy_note_ends(yy_trail, yy_first_end, yy_ends + yy_count, yy_states + yy_count);
            yy_first_end = _mm512_add_epi16(yy_first_end, _mm512_set1_epi16(64));
        }
        _mm512_storeu_si512(yy_states + yy_count, _mm512_setzero_si512());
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
