#ifdef YY_SIMD
#define YY_HAS_AVX2 1
#else
#define YY_HAS_AVX2 (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("popcnt"))
#endif
#define YY_WITH_AVX2 __attribute__((__target__("avx2,popcnt")))
#define YY_MARK_BATCH 1024

typedef unsigned yy_marks __attribute__((__vector_size__(32)));
typedef int yy_signed_marks __attribute__((__vector_size__(32)));
typedef float yy_floats __attribute__((__vector_size__(32)));

#include "generated/bit_places"

static YY_INLINE YY_WITH_AVX2 yy_marks yy_widen_states(const unsigned short *states)
{
    yy_shorts narrow;
    yy_marks wide;
    __builtin_memcpy(&narrow, states, sizeof narrow);
    __asm__("vpmovzxwd {%1, %0|%0, %1}" : "=x"(wide) : "xm"(narrow));
    return wide;
}

static YY_INLINE YY_WITH_AVX2 unsigned yy_chosen_bits(yy_signed_marks is_chosen)
{
    return (unsigned)__builtin_ia32_movmskps256((yy_floats)is_chosen);
}

/* The builtin would clear its result first, for the sake of old processors. */
static YY_INLINE size_t yy_count_bits(size_t bits)
{
    __asm__("popcnt %0, %0" : "+r"(bits) : : "cc");
    return bits;
}

/* Moves the chosen values to the front. */
static YY_INLINE YY_WITH_AVX2 yy_marks yy_compress(yy_marks values, unsigned chosen)
{
    const yy_marks none = {0}, digits = {0, 3, 6, 9, 12, 15, 18, 21};
    return (yy_marks)__builtin_ia32_permvarsi256(
        (yy_signed_marks)values, (yy_signed_marks)((none + yy_bit_places[chosen]) >> digits));
}

/* A mark is where a token ends, with its last state in the upper half. */
static YY_INLINE YY_WITH_AVX2 unsigned *yy_mark_ends(const unsigned short *trail, yy_marks offsets,
                                                     unsigned *marks)
{
    unsigned ends = yy_chosen_bits((yy_signed_marks)yy_widen_states(trail + 1) >= YY_FIRST_STATES);
    yy_marks chosen = yy_compress(offsets | yy_widen_states(trail) << 16, ends);
    __builtin_memcpy(marks, &chosen, sizeof chosen);
    return marks + yy_count_bits(ends);
}

/* Makes tokens of the eight marks after the first, and queues those that are kept. */
static YY_INLINE YY_WITH_AVX2 struct yy_queued *
yy_queue_marks(const unsigned *marks, unsigned skipped, struct yy_queued *slot)
{
    yy_marks firsts, ends, low, high;
    unsigned kept;
    __builtin_memcpy(&firsts, marks, sizeof firsts);
    __builtin_memcpy(&ends, marks + 1, sizeof ends);
    kept = yy_chosen_bits((yy_signed_marks)((ends >> 16) - YY_SKIPPED_STATES >= skipped));
    firsts = yy_compress(firsts, kept);
    ends = yy_compress(ends, kept);
    __asm__("vpunpckldq {%2, %1, %0|%0, %1, %2}" : "=x"(low) : "x"(firsts), "x"(ends));
    __asm__("vpunpckhdq {%2, %1, %0|%0, %1, %2}" : "=x"(high) : "x"(firsts), "x"(ends));
    __asm__("vperm2i128 {$32, %2, %1, %0|%0, %1, %2, 32}" : "=x"(firsts) : "x"(low), "x"(high));
    __asm__("vperm2i128 {$49, %2, %1, %0|%0, %1, %2, 49}" : "=x"(ends) : "x"(low), "x"(high));
    __builtin_memcpy(slot, &firsts, sizeof firsts);
    __builtin_memcpy(slot + 4, &ends, sizeof ends);
    return slot + yy_count_bits(kept);
}

static YY_WITH_AVX2 struct yy_queued *yy_gather_with_avx2(const unsigned short *trail,
                                                          size_t length, unsigned skipped,
                                                          struct yy_queued *slot)
{
    const unsigned short *stop = trail + length;
    const yy_marks none = {0};
    yy_marks offsets = {1, 2, 3, 4, 5, 6, 7, 8};
    unsigned marks[1 + YY_MARK_BATCH + 8], *mark, *end;
    for (marks[0] = 0; trail < stop; marks[0] = end[-1]) {
        const unsigned short *batch_end =
            stop - trail > YY_MARK_BATCH ? trail + YY_MARK_BATCH : stop;
        for (end = marks + 1; trail < batch_end; trail += 32, offsets += 32) {
            end = yy_mark_ends(trail, offsets, end);
            end = yy_mark_ends(trail + 8, offsets + 8, end);
            end = yy_mark_ends(trail + 16, offsets + 16, end);
            end = yy_mark_ends(trail + 24, offsets + 24, end);
        }
        __builtin_memcpy(end, &none, sizeof none);
        for (mark = marks + 1; mark < end; mark += 8)
            slot = yy_queue_marks(mark - 1, skipped, slot);
        slot -= mark - end; /* the zeros that filled the last eight were kept */
    }
    return slot;
}
