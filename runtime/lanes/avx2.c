#pragma once
/* Gathering tokens with AVX2. A mark is where a token ends, with its last state in the upper half. */
#include "lanes/gather.c"

#ifdef YY_AVX2
#define YY_WITH_AVX2 __attribute__((__target__("avx2,popcnt")))
#define YY_MARK_BATCH 1024

typedef int yy_8_ints __attribute__((__vector_size__(32)));
typedef unsigned yy_8_words __attribute__((__vector_size__(32)));
typedef float yy_8_floats __attribute__((__vector_size__(32)));

#include MUNCH_GENERATED(bit_places)

static YY_INLINE YY_WITH_AVX2 yy_8_ints yy_load_8(const void *yy_from) {
    yy_8_ints yy_values;
    __builtin_memcpy(&yy_values, yy_from, sizeof yy_values);
    return yy_values;
}

static YY_INLINE YY_WITH_AVX2 void yy_store_8(void *yy_to, yy_8_ints yy_values) {
    __builtin_memcpy(yy_to, &yy_values, sizeof yy_values);
}

#ifdef __clang__
#define YY_WIDEN_8(states) __builtin_convertvector((yy_8_pairs)(states), yy_8_ints)
#define YY_INTERLEAVE(a, b, at) \
    __builtin_shufflevector(a, b, at, at + 8, at + 1, at + 9, at + 2, at + 10, at + 3, at + 11)
#else
#define YY_WIDEN_8(states) __builtin_ia32_pmovzxwd256(states)
#define YY_INTERLEAVE(a, b, at) __builtin_shuffle(a, b, __extension__(yy_8_ints){0, 8, 1, 9, 2, 10, 3, 11} + at)
#endif

static YY_INLINE YY_WITH_AVX2 yy_8_ints yy_widen_states(const unsigned short *yy_from) {
    yy_8_states yy_states;
    __builtin_memcpy(&yy_states, yy_from, sizeof yy_states);
    return YY_WIDEN_8(yy_states);
}

/* A bit for each of the eight results of a comparison. */
#define YY_8_BITS_OF(flags) ((unsigned)__builtin_ia32_movmskps256((yy_8_floats)(flags)))

/* Moves the chosen values to the front. */
static YY_INLINE YY_WITH_AVX2 yy_8_ints yy_compress(yy_8_ints yy_values, unsigned yy_chosen) {
    const yy_8_words yy_shifts = {0, 3, 6, 9, 12, 15, 18, 21};
    return __builtin_ia32_permvarsi256(yy_values, (yy_8_ints)(yy_bit_places[yy_chosen] >> yy_shifts));
}

static YY_INLINE YY_WITH_AVX2 unsigned *yy_mark_ends(const unsigned short *yy_trail, int yy_at, yy_8_ints yy_offsets,
                                                     unsigned *yy_marks) {
    unsigned yy_ends = YY_8_BITS_OF(yy_widen_states(yy_trail + yy_at + 1) > YY_FIRST_STATES - 1);
    yy_store_8(yy_marks, yy_compress((yy_offsets + yy_at) | yy_widen_states(yy_trail + yy_at) << 16, yy_ends));
    return yy_marks + __builtin_popcountll(yy_ends);
}

/* Makes tokens of the eight marks after the first, and queues those that are kept. */
static YY_INLINE YY_WITH_AVX2 struct yy_queued *yy_queue_marks(const unsigned *yy_marks, unsigned yy_skipped,
                                                               struct yy_queued *yy_slot) {
    yy_8_ints yy_ends = yy_load_8(yy_marks + 1), yy_firsts;
    yy_8_ints yy_past = (yy_8_ints)(((yy_8_words)yy_ends - (YY_SKIPPED_STATES * 65536u)) >> 16);
    unsigned yy_kept = YY_8_BITS_OF(yy_past > (int)yy_skipped - 1);
    yy_firsts = yy_compress(yy_load_8(yy_marks), yy_kept);
    yy_ends = yy_compress(yy_ends, yy_kept);
    yy_store_8(yy_slot, YY_INTERLEAVE(yy_firsts, yy_ends, 0));
    yy_store_8(yy_slot + 4, YY_INTERLEAVE(yy_firsts, yy_ends, 4));
    return yy_slot + __builtin_popcountll(yy_kept);
}

static YY_WITH_AVX2 struct yy_queued *yy_gather_with_avx2(const unsigned short *yy_trail, size_t yy_length,
                                                          unsigned yy_skipped, struct yy_queued *yy_slot) {
    const unsigned short *yy_stop = yy_trail + yy_length;
    const yy_8_ints yy_zeros = {0};
    yy_8_ints yy_offsets = {1, 2, 3, 4, 5, 6, 7, 8};
    unsigned yy_marks[1 + YY_MARK_BATCH + 8], *yy_mark, *yy_end;
    for (yy_marks[0] = 0; yy_trail < yy_stop; yy_marks[0] = yy_end[-1]) {
        const unsigned short *yy_batch_end = yy_stop - yy_trail > YY_MARK_BATCH ? yy_trail + YY_MARK_BATCH : yy_stop;
        for (yy_end = yy_marks + 1; yy_trail < yy_batch_end; yy_trail += 32) {
            yy_end = yy_mark_ends(yy_trail, 0, yy_offsets, yy_end);
            yy_end = yy_mark_ends(yy_trail, 8, yy_offsets, yy_end);
            yy_end = yy_mark_ends(yy_trail, 16, yy_offsets, yy_end);
            yy_end = yy_mark_ends(yy_trail, 24, yy_offsets, yy_end);
            yy_offsets += 32;
        }
        yy_store_8(yy_end, yy_zeros);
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
