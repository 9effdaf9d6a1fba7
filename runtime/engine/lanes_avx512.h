/* Processors from before VBMI2 slow their clock for 512-bit work, so they count as having none. */
#ifdef YY_SIMD
#define YY_HAS_AVX512 1
#else
#define YY_HAS_AVX512 __builtin_cpu_supports("avx512vbmi2")
#endif
#define YY_WITH_AVX512 __attribute__((__target__("avx512bw,avx512vbmi,avx512vbmi2,popcnt")))

typedef unsigned char yy_64_bytes __attribute__((__vector_size__(64)));
typedef unsigned short yy_32_shorts __attribute__((__vector_size__(64)));

static YY_INLINE YY_WITH_AVX512 yy_32_shorts yy_load_wide(const void *from)
{
    yy_32_shorts values;
    __builtin_memcpy(&values, from, sizeof values);
    return values;
}

static YY_INLINE YY_WITH_AVX512 void yy_store_wide(void *to, yy_32_shorts values)
{
    __builtin_memcpy(to, &values, sizeof values);
}

static YY_INLINE YY_WITH_AVX512 yy_32_shorts yy_widen_low(yy_64_bytes bytes)
{
    yy_32_shorts wide;
    __asm__("vpmovzxbw {%t1, %0|%0, %t1}" : "=v"(wide) : "v"(bytes));
    return wide;
}

static YY_INLINE YY_WITH_AVX512 yy_32_shorts yy_widen_high(yy_64_bytes bytes)
{
    __asm__("vextracti64x4 {$1, %0, %t0|%t0, %0, 1}" : "+v"(bytes));
    return yy_widen_low(bytes);
}

/* For each place, one of the 64 numbers in `low` and `high`. */
static YY_INLINE YY_WITH_AVX512 yy_32_shorts yy_pick(yy_32_shorts places, yy_32_shorts low,
                                                     yy_32_shorts high)
{
    __asm__("vpermi2w {%2, %1, %0|%0, %1, %2}" : "+v"(places) : "v"(low), "v"(high));
    return places;
}

#include "generated/lane_classes"

/* For the low seven bits of each byte, one of the 128 in the table. */
static YY_INLINE YY_WITH_AVX512 yy_64_bytes yy_look_up(yy_64_bytes bytes,
                                                       const unsigned char *table)
{
    __asm__("vpermi2b {%2, %1, %0|%0, %1, %2}"
            : "+v"(bytes)
            : "v"(yy_load_wide(table)), "v"(yy_load_wide(table + 64)));
    return bytes;
}

/* Fills the trail with where each byte's column starts in yy_lane_columns, in units. */
static YY_WITH_AVX512 void yy_find_columns(const char *text, const char *next_block,
                                           unsigned short *trail)
{
    size_t at;
    for (at = 0; at < YY_BLOCK_LENGTH; at += 64) {
        yy_64_bytes bytes = (yy_64_bytes)yy_load_wide(text + at);
        yy_64_bytes is_high = (yy_64_bytes)(bytes > 127);
        yy_64_bytes classes = (yy_look_up(bytes, yy_lane_classes) & ~is_high) |
                              (yy_look_up(bytes, yy_lane_classes + 128) & is_high);
        yy_store_wide(trail + at, yy_widen_low(classes) * YY_COLUMN_UNITS);
        yy_store_wide(trail + at + 32, yy_widen_high(classes) * YY_COLUMN_UNITS);
        YY_PREFETCH(next_block + at);
    }
}

static YY_INLINE size_t yy_step_in_place(unsigned short *trail, size_t lane, size_t state)
{
    const MUNCH_LANE_STATE_TYPE *moves = (const MUNCH_LANE_STATE_TYPE *)yy_lane_columns;
    state = moves[state + (size_t)trail[lane * YY_LANE_LENGTH] * YY_STATES_IN_UNIT];
    trail[lane * YY_LANE_LENGTH] = (unsigned short)state;
    return state;
}

/* As yy_step_lanes, in fewer instructions. */
static void yy_step_lanes_with_avx512(const char *text, const char *next_block,
                                      unsigned short *trail, size_t entry, size_t guess)
{
    size_t a = entry, b = guess, c = guess, d = guess, e = guess, f = guess, g = guess, h = guess;
    const unsigned short *end = trail + YY_LANE_LENGTH;
    yy_find_columns(text, next_block, trail);
    for (; trail < end; trail++) {
        a = yy_step_in_place(trail, 0, a), b = yy_step_in_place(trail, 1, b);
        c = yy_step_in_place(trail, 2, c), d = yy_step_in_place(trail, 3, d);
        e = yy_step_in_place(trail, 4, e), f = yy_step_in_place(trail, 5, f);
        g = yy_step_in_place(trail, 6, g), h = yy_step_in_place(trail, 7, h);
    }
}

/* A bit for each of 32 states, set if it starts a token. */
static YY_INLINE YY_WITH_AVX512 unsigned yy_32_starts(const unsigned short *trail)
{
    const yy_32_shorts none = {0};
    unsigned starts;
    __asm__("vpcmpnltuw {%2, %1, %0|%0, %1, %2}"
            : "=k"(starts)
            : "v"(yy_load_wide(trail)), "v"(none + YY_FIRST_STATES));
    return starts;
}

/* Notes the end and the last state of each token that ends in 64 bytes, and counts them. */
static YY_INLINE YY_WITH_AVX512 size_t yy_note_ends(const unsigned short *trail,
                                                    yy_32_shorts first_end, unsigned short *ends,
                                                    unsigned short *states)
{
    yy_64_bytes places = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                          16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
                          32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
                          48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63};
    yy_32_shorts low = yy_load_wide(trail), high = yy_load_wide(trail + 32);
    yy_mask is_last;
    size_t count;
    __asm__("kunpckdq {%1, %2, %0|%0, %2, %1}"
            : "=k"(is_last)
            : "k"(yy_32_starts(trail + 1)), "k"(yy_32_starts(trail + 33)));
    __asm__("vpcompressb {%0, %0%{%1%}|%0%{%1%}, %0}" : "+v"(places) : "Yk"(is_last));
    count = (size_t)__builtin_popcountll(is_last);
    yy_store_wide(ends, yy_widen_low(places) + first_end);
    yy_store_wide(states, yy_pick(yy_widen_low(places), low, high));
    if (count > 32) {
        yy_store_wide(ends + 32, yy_widen_high(places) + first_end);
        yy_store_wide(states + 32, yy_pick(yy_widen_high(places), low, high));
    }
    return count;
}

/* Makes eight tokens, and queues those that are kept. Each starts at the end before its own. */
static YY_INLINE YY_WITH_AVX512 struct yy_queued *yy_queue_ends(const unsigned short *ends,
                                                                const unsigned short *states,
                                                                unsigned skipped,
                                                                struct yy_queued *slot)
{
    typedef yy_mask yy_8_tokens __attribute__((__vector_size__(64)));
    const yy_32_shorts layout = {0, 0, 1, 32, 1, 0, 2, 33, 2, 0, 3, 34, 3, 0, 4, 35,
                                 4, 0, 5, 36, 5, 0, 6, 37, 6, 0, 7, 38, 7, 0, 8, 39};
    const yy_8_tokens none = {0};
    yy_8_tokens tokens = (yy_8_tokens)yy_pick(layout, yy_load_wide(ends - 1), yy_load_wide(states));
    unsigned short kept;
    __asm__("vpcmpnltuq {%2, %1, %0|%0, %1, %2}"
            : "=k"(kept)
            : "v"((tokens >> 48) - YY_SKIPPED_STATES), "v"(none + skipped));
    __asm__("vpcompressq {%0, %0%{%1%}|%0%{%1%}, %0}" : "+v"(tokens) : "Yk"(kept));
    yy_store_wide(slot, (yy_32_shorts)tokens);
    return slot + yy_count_bits(kept);
}

static YY_WITH_AVX512 struct yy_queued *yy_gather_with_avx512(const unsigned short *trail,
                                                              size_t length, unsigned skipped,
                                                              struct yy_queued *slot)
{
    const unsigned short *stop = trail + length;
    const yy_32_shorts none = {0};
    yy_32_shorts first_end = none + 1;
    unsigned short ends[1 + YY_MARK_BATCH + 32], states[1 + YY_MARK_BATCH + 32];
    size_t count, i;
    for (ends[0] = 0; trail < stop; ends[0] = ends[count - 1]) {
        for (count = 1; trail < stop && count <= YY_MARK_BATCH - 64; trail += 64, first_end += 64)
            count += yy_note_ends(trail, first_end, ends + count, states + count);
        yy_store_wide(states + count, none);
        for (i = 1; i < count; i += 8)
            slot = yy_queue_ends(ends + i, states + i, skipped, slot);
        slot -= i - count; /* the zeros that filled the last eight were kept */
    }
    return slot;
}
