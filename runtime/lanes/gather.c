#pragma once
/* Gathering tokens from the trail, with SSE2 or NEON, or else in plain C. */
#include "lanes/automaton.h"

#ifdef YY_VECTORS
typedef short yy_8_states __attribute__((__vector_size__(16)));

#ifdef YY_SSE2
static YY_INLINE yy_64_bits yy_16_bits_of(yy_8_states yy_low, yy_8_states yy_high) {
    return (unsigned)__builtin_ia32_pmovmskb128((yy_16_chars)__builtin_ia32_packsswb128(yy_low, yy_high));
}
#else
/* The product adds four numbers up in its highest quarter. */
static YY_INLINE yy_64_bits yy_16_bits_of(yy_8_states yy_low, yy_8_states yy_high) {
    typedef yy_64_bits yy_halves __attribute__((__vector_size__(16)));
    const yy_8_pairs yy_bits = {1, 2, 4, 8, 16, 32, 64, 128};
    yy_halves yy_sum = (yy_halves)(((yy_8_pairs)yy_low & yy_bits) | ((yy_8_pairs)yy_high & yy_bits) << 8);
    return (yy_sum[0] | yy_sum[1]) * (~(yy_64_bits)0 / 0xFFFF) >> 48;
}
#endif

/* A bit for each of 16 states, set if it starts a token. */
static YY_INLINE yy_64_bits yy_token_starts(const unsigned short *yy_trail) {
    yy_8_states yy_low, yy_high;
    __builtin_memcpy(&yy_low, yy_trail, sizeof yy_low);
    __builtin_memcpy(&yy_high, yy_trail + 8, sizeof yy_high);
    return yy_16_bits_of((yy_8_states)(yy_low >= YY_FIRST_STATES), (yy_8_states)(yy_high >= YY_FIRST_STATES));
}

static struct yy_queued *yy_gather_anywhere(const unsigned short *yy_trail, size_t yy_length, unsigned yy_skipped,
                                            struct yy_queued *yy_slot) {
    size_t yy_base, yy_first = 0;
    for (yy_base = 1; yy_base <= yy_length; yy_base += 64) {
        const unsigned short *yy_states = yy_trail + yy_base;
        yy_64_bits yy_starts = yy_token_starts(yy_states) | yy_token_starts(yy_states + 16) << 16 |
                               yy_token_starts(yy_states + 32) << 32 | yy_token_starts(yy_states + 48) << 48;
        for (; yy_starts; yy_starts &= yy_starts - 1) {
            size_t yy_at = yy_base + (unsigned)__builtin_ctzll(yy_starts);
            yy_slot =
                yy_enqueue(yy_slot, yy_first, yy_at, yy_trail[yy_at - 1], YY_IS_KEPT(yy_trail[yy_at - 1], yy_skipped));
            yy_first = yy_at;
        }
    }
    return yy_slot;
}
#else
static struct yy_queued *yy_gather_anywhere(const unsigned short *yy_trail, size_t yy_length, unsigned yy_skipped,
                                            struct yy_queued *yy_slot) {
    size_t yy_at, yy_first = 0;
    for (yy_at = 1; yy_at <= yy_length; yy_at++) {
        int yy_ends = YY_STARTS_TOKEN(yy_trail[yy_at]);
        yy_slot = yy_enqueue(yy_slot, yy_first, yy_at, yy_trail[yy_at - 1],
                             yy_ends & YY_IS_KEPT(yy_trail[yy_at - 1], yy_skipped));
        yy_first = yy_ends ? yy_at : yy_first;
    }
    return yy_slot;
}
#endif
