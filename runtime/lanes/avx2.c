#pragma once
/* Gathering tokens with AVX2. A mark is where a token ends, with its last state in the upper half. */
#include "lanes/automaton.h"

#ifdef YY_AVX2
#define YY_WITH_AVX2 __attribute__((__target__("avx2,popcnt")))
#define YY_MARK_BATCH 1024

#include MUNCH_GENERATED(bit_places)

static YY_INLINE YY_WITH_AVX2 __m256i yy_load_256(const void *yy_from) {
    return _mm256_loadu_si256((const __m256i *)yy_from);
}

static YY_INLINE YY_WITH_AVX2 void yy_store_256(void *yy_to, __m256i yy_values) {
    _mm256_storeu_si256((__m256i *)yy_to, yy_values);
}

static YY_INLINE YY_WITH_AVX2 __m256i yy_widen_states(const void *yy_states) {
    return _mm256_cvtepu16_epi32(_mm_loadu_si128((const __m128i *)yy_states));
}

/* A bit for each of eight numbers, set if it is at least the bound. */
static YY_INLINE YY_WITH_AVX2 unsigned yy_at_least(__m256i yy_values, int yy_bound) {
    return (unsigned)_mm256_movemask_ps(
        _mm256_castsi256_ps(_mm256_cmpgt_epi32(yy_values, _mm256_set1_epi32(yy_bound - 1))));
}

/* Moves the chosen values to the front. */
static YY_INLINE YY_WITH_AVX2 __m256i yy_compress(__m256i yy_values, unsigned yy_chosen) {
    return _mm256_permutevar8x32_epi32(yy_values, _mm256_srlv_epi32(_mm256_set1_epi32((int)yy_bit_places[yy_chosen]),
                                                                    _mm256_setr_epi32(0, 3, 6, 9, 12, 15, 18, 21)));
}

static YY_INLINE YY_WITH_AVX2 unsigned *yy_mark_ends(const unsigned short *yy_trail, int yy_at, __m256i yy_offsets,
                                                     unsigned *yy_marks) {
    unsigned yy_ends = yy_at_least(yy_widen_states(yy_trail + yy_at + 1), YY_FIRST_STATES);
    __m256i yy_all = _mm256_or_si256(_mm256_add_epi32(yy_offsets, _mm256_set1_epi32(yy_at)),
                                     _mm256_slli_epi32(yy_widen_states(yy_trail + yy_at), 16));
    yy_store_256(yy_marks, yy_compress(yy_all, yy_ends));
    return yy_marks + __builtin_popcountll(yy_ends);
}

/* Makes tokens of the eight marks after the first, and queues those that are kept. */
static YY_INLINE YY_WITH_AVX2 struct yy_queued *yy_queue_marks(const unsigned *yy_marks, unsigned yy_skipped,
                                                               struct yy_queued *yy_slot) {
    __m256i yy_ends = yy_load_256(yy_marks + 1);
    __m256i yy_past = _mm256_sub_epi16(_mm256_srli_epi32(yy_ends, 16), _mm256_set1_epi32(YY_SKIPPED_STATES));
    unsigned yy_kept = yy_at_least(yy_past, (int)yy_skipped);
    __m256i yy_firsts = yy_compress(yy_load_256(yy_marks), yy_kept), yy_low, yy_high;
    yy_ends = yy_compress(yy_ends, yy_kept);
    yy_low = _mm256_unpacklo_epi32(yy_firsts, yy_ends);
    yy_high = _mm256_unpackhi_epi32(yy_firsts, yy_ends);
    yy_store_256(yy_slot, _mm256_permute2x128_si256(yy_low, yy_high, 0x20));
    yy_store_256(yy_slot + 4, _mm256_permute2x128_si256(yy_low, yy_high, 0x31));
    return yy_slot + __builtin_popcountll(yy_kept);
}

static YY_WITH_AVX2 struct yy_queued *yy_gather_with_avx2(const unsigned short *yy_trail, size_t yy_length,
                                                          unsigned yy_skipped, struct yy_queued *yy_slot) {
    const unsigned short *yy_stop = yy_trail + yy_length;
    __m256i yy_offsets = _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 8);
    unsigned yy_marks[1 + YY_MARK_BATCH + 8], *yy_mark, *yy_end;
    for (yy_marks[0] = 0; yy_trail < yy_stop; yy_marks[0] = yy_end[-1]) {
        const unsigned short *yy_batch_end = yy_stop - yy_trail > YY_MARK_BATCH ? yy_trail + YY_MARK_BATCH : yy_stop;
        for (yy_end = yy_marks + 1; yy_trail < yy_batch_end; yy_trail += 32) {
            yy_end = yy_mark_ends(yy_trail, 0, yy_offsets, yy_end);
            yy_end = yy_mark_ends(yy_trail, 8, yy_offsets, yy_end);
            yy_end = yy_mark_ends(yy_trail, 16, yy_offsets, yy_end);
            yy_end = yy_mark_ends(yy_trail, 24, yy_offsets, yy_end);
            yy_offsets = _mm256_add_epi32(yy_offsets, _mm256_set1_epi32(32));
        }
        yy_store_256(yy_end, _mm256_setzero_si256());
        for (yy_mark = yy_marks + 1; yy_mark < yy_end; yy_mark += 8)
            yy_slot = yy_queue_marks(yy_mark - 1, yy_skipped, yy_slot);
        yy_slot -= yy_mark - yy_end; /* the zeros that filled the last eight were kept */
    }
    return yy_slot;
}

#define YY_GATHERER_UP_TO_AVX2 (yy_vector_level() >= 2 ? yy_gather_with_avx2 : yy_gather_anywhere)
#else
#define YY_GATHERER_UP_TO_AVX2 yy_gather_anywhere
#endif
