#pragma once
// What the direct code calls.
#include "engine/direct.h"

#if MUNCH_WALKS_TABLES
#include "engine/scan.c"

/* In place of direct code, a short loop takes each token that needs no backing up and no more input. Returns its rule,
 * or else 0. */
static YY_INLINE int yy_walk_tables(int yy_start_index, const char *yy_text, const char *yy_limit, size_t *yy_length) {
    unsigned yy_state = yy_start_states[yy_start_index], yy_next;
    const char *yy_at = yy_text;
    for (; YY_LIKELY(yy_at < yy_limit); yy_at++) {
        if ((yy_next = yy_next_state(yy_state, YY_BYTE(yy_at))) == 0) break;
        yy_state = yy_next;
    }
    *yy_length = (size_t)(yy_at - yy_text);
    return yy_at < yy_limit && yy_at > yy_text ? (int)yy_rule_of_state[yy_state] : 0;
}
#endif

#if MUNCH_BYTE_SETS
/* Sets of bytes, as a bit for each set in rows of eight sets. */
#include MUNCH_GENERATED(byte_sets)

static YY_INLINE int yy_is_in(unsigned yy_byte, unsigned yy_set) {
    return yy_byte_sets[yy_set / 8 * 256 + (size_t)yy_byte] & 1 << yy_set % 8;
}
#endif

#if MUNCH_RUNS
/* Takes a run of bytes that stay in one state, 16 at a time. yy_run_length counts the bytes that lie inside four
 * ranges, or else outside them. It may stop short of the last, so a plain loop follows each call. */
#ifdef YY_VECTORS
#ifdef YY_SSE2
#define YY_BITS_PER_BYTE 1
#define YY_BITS_OF(flags) ((unsigned)__builtin_ia32_pmovmskb128((yy_16_chars)(flags)))
#else
#define YY_BITS_PER_BYTE 4
#define YY_BITS_OF(flags) ((yy_64_bits) __builtin_convertvector((yy_8_pairs)(flags) >> 4, yy_8_bytes))
#endif

static YY_INLINE yy_16_bytes yy_in_range(yy_16_bytes yy_bytes, unsigned yy_range) {
    typedef signed char yy_signed_bytes __attribute__((__vector_size__(16)));
    unsigned char yy_first = (unsigned char)(yy_range >> 8), yy_last = (unsigned char)yy_range;
    const yy_16_bytes yy_none = {0};
    if (yy_first > yy_last) return yy_none;
    if (yy_first == yy_last) return (yy_16_bytes)(yy_bytes == yy_first);
    /* The range is moved to the top of the signed bytes, where one comparison finds it. */
    return (yy_16_bytes)((yy_signed_bytes)(yy_bytes + (unsigned char)(127 - yy_last)) >
                         (signed char)(126 - (yy_last - yy_first)));
}

static YY_INLINE size_t yy_run_length(const char *yy_text, const char *yy_limit, int yy_is_inside, unsigned yy_a,
                                      unsigned yy_b, unsigned yy_c, unsigned yy_d) {
    const char *yy_at = yy_text;
    for (; YY_LIKELY(yy_limit - yy_at >= 16); yy_at += 16) {
        yy_16_bytes yy_bytes;
        yy_64_bits yy_stops;
        __builtin_memcpy(&yy_bytes, yy_at, sizeof yy_bytes);
        yy_stops = YY_BITS_OF((yy_in_range(yy_bytes, yy_a) | yy_in_range(yy_bytes, yy_b)) |
                              (yy_in_range(yy_bytes, yy_c) | yy_in_range(yy_bytes, yy_d)));
        yy_stops ^= yy_is_inside ? ~(yy_64_bits)0 >> (64 - 16 * YY_BITS_PER_BYTE) : 0;
        if (YY_LIKELY(yy_stops))
            return (size_t)(yy_at - yy_text) + (unsigned)__builtin_ctzll(yy_stops) / YY_BITS_PER_BYTE;
    }
    return (size_t)(yy_at - yy_text);
}
#endif
#endif

#if MUNCH_KEYWORDS
#include "engine/keywords.c"
#endif
