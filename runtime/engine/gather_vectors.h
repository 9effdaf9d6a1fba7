/* A bit for each of 16 states, set if it starts a token. */
static YY_INLINE yy_mask yy_token_starts(const unsigned short *trail)
{
    yy_shorts low, high;
    __builtin_memcpy(&low, trail, sizeof low);
    __builtin_memcpy(&high, trail + 8, sizeof high);
    low = (yy_shorts)(low >= YY_FIRST_STATES);
    high = (yy_shorts)(high >= YY_FIRST_STATES);
#ifdef YY_SSE2
    return (unsigned)__builtin_ia32_pmovmskb128((yy_chars)__builtin_ia32_packsswb128(low, high));
#else
    {
        const yy_pairs bits = {1, 2, 4, 8, 16, 32, 64, 128};
        yy_pairs sum = ((yy_pairs)low & bits) | ((yy_pairs)high & bits) << 8;
        __asm__("addv %h0, %0.8h" : "+w"(sum));
        return sum[0];
    }
#endif
}

static struct yy_queued *yy_gather_anywhere(const unsigned short *trail, size_t length,
                                            unsigned skipped, struct yy_queued *slot)
{
    size_t base, first = 0;
    for (base = 1; base <= length; base += 64) {
        yy_mask starts = yy_token_starts(trail + base) | yy_token_starts(trail + base + 16) << 16 |
                         yy_token_starts(trail + base + 32) << 32 |
                         yy_token_starts(trail + base + 48) << 48;
        for (; starts; starts &= starts - 1) {
            size_t at = base + (unsigned)__builtin_ctzll(starts);
            slot = yy_enqueue(slot, first, at, trail[at - 1], YY_IS_KEPT(trail[at - 1], skipped));
            first = at;
        }
    }
    return slot;
}
