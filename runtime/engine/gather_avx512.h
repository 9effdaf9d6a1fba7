/* Processors from before VBMI2 slow their clock for 512-bit work, so they count as having none. */
#ifdef YY_SIMD
#define YY_HAS_AVX512 1
#else
#define YY_HAS_AVX512 __builtin_cpu_supports("avx512vbmi2")
#endif
#define YY_WITH_AVX512 __attribute__((__target__("avx512f,avx512bw,popcnt")))
#define YY_MARK_BATCH 512

typedef unsigned short yy_narrow_marks __attribute__((__vector_size__(32)));
typedef unsigned yy_marks __attribute__((__vector_size__(64)));

static YY_INLINE YY_WITH_AVX512 yy_marks yy_widen_states(const unsigned short *states)
{
    yy_narrow_marks narrow;
    yy_marks wide;
    __builtin_memcpy(&narrow, states, sizeof narrow);
    __asm__("vpmovzxwd {%1, %0|%0, %1}" : "=v"(wide) : "v"(narrow));
    return wide;
}

/* Stores the values whose key is at least the bound, and returns their number. */
static YY_INLINE YY_WITH_AVX512 size_t yy_compress(void *out, yy_marks values, yy_marks keys,
                                                   yy_marks bound)
{
    unsigned short mask;
    __asm__("vpcmpnltud {%2, %1, %0|%0, %1, %2}" : "=Yk"(mask) : "v"(keys), "v"(bound));
    __asm__("vpcompressd {%0, %0%{%1%}|%0%{%1%}, %0}" : "+v"(values) : "Yk"(mask));
    __builtin_memcpy(out, &values, sizeof values);
    return (size_t)__builtin_popcount(mask);
}

/* A mark is where a token ends, with its last state. Two marks in a row make a queued token. */
static YY_WITH_AVX512 struct yy_queued *
yy_gather_with_avx512(const unsigned short *trail, unsigned skipped, struct yy_queued *slot)
{
    const yy_marks none = {0}, pairs = {0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8};
    const yy_marks ends = {1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8};
    yy_marks offsets = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    unsigned marks[1 + YY_MARK_BATCH + 16];
    size_t at = 0, count, i;
    for (marks[0] = 0; at < YY_BLOCK_LENGTH; marks[0] = marks[count]) {
        for (count = 0, i = 0; i < YY_MARK_BATCH; i += 16, at += 16, offsets += 16)
            count += yy_compress(marks + 1 + count, offsets | yy_widen_states(trail + at) << 16,
                                 yy_widen_states(trail + at + 1), none + YY_FIRST_STATES);
        __builtin_memcpy(marks + 1 + count, &none, sizeof none);
        for (i = 0; i < count; i += 8) {
            yy_marks some, tokens, last;
            __builtin_memcpy(&some, marks + i, sizeof some);
            __asm__("vpermd {%1, %2, %0|%0, %2, %1}" : "=v"(tokens) : "v"(some), "v"(pairs));
            __asm__("vpermd {%1, %2, %0|%0, %2, %1}" : "=v"(last) : "v"(some), "v"(ends));
            slot += yy_compress(slot, tokens, (last >> 16) - YY_SKIPPED_STATES, none + skipped) / 2;
        }
        slot -= i - count; /* the zeros that filled the last eight were kept */
    }
    return slot;
}
