/* Runs through long loops 16 bytes at a time. */

#ifdef YY_VECTORS
static YY_INLINE yy_bytes yy_in_range(yy_bytes bytes, unsigned range)
{
    unsigned char first = (unsigned char)(range >> 8), last = (unsigned char)range;
    const yy_bytes none = {0};
    if (first > last)
        return none;
    if (first == last)
        return (yy_bytes)(bytes == first);
    return (yy_bytes)((yy_bytes)(bytes - first) <= (unsigned char)(last - first));
}
#endif

#define YY_RANGE(first, last) ((first) << 8 | (last))
#define YY_NO_RANGE YY_RANGE(1, 0)
#define YY_WHILE 1
#define YY_UNTIL 0
#ifdef YY_VECTORS
#define YY_IS_LEFT(condition) (!YY_LIKELY(!(condition))) /* for the plain loop after vectors */
#else
#define YY_IS_LEFT(condition) (condition)
#endif

/* Counts the bytes that lie inside the ranges, or else outside them, and may stop short of the
 * last. The portable twin is the plain loop that follows each call. */
static YY_INLINE size_t yy_run_length(const char *text, const char *limit, int is_inside,
                                      unsigned a, unsigned b, unsigned c, unsigned d)
{
    const char *at = text;
#ifdef YY_VECTORS
    for (; limit - at >= 16; at += 16) {
        yy_bytes bytes, stops;
        yy_mask mask;
        __builtin_memcpy(&bytes, at, sizeof bytes);
        stops = yy_in_range(bytes, a) | yy_in_range(bytes, b) | yy_in_range(bytes, c) |
                yy_in_range(bytes, d);
#ifdef YY_SSE2
        mask = (unsigned)__builtin_ia32_pmovmskb128((yy_chars)stops) ^ (is_inside ? 0xFFFFu : 0);
        if (mask)
            return (size_t)(at - text) + (unsigned)__builtin_ctzll(mask);
#else
        mask = (yy_mask) __builtin_convertvector((yy_pairs)stops >> 4, yy_half_bytes);
        mask = is_inside ? ~mask : mask;
        if (mask)
            return (size_t)(at - text) + (unsigned)__builtin_ctzll(mask) / 4;
#endif
    }
#else
    (void)limit, (void)is_inside, (void)a, (void)b, (void)c, (void)d;
#endif
    return (size_t)(at - text);
}
