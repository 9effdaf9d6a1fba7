/* Runs through long loops 16 or 32 bytes at a time. */

#define YY_RANGE(first, last) ((first) << 8 | (last))
#define YY_NO_RANGE YY_RANGE(1, 0)
#define YY_WHILE 1
#define YY_UNTIL 0

#ifdef YY_VECTORS
#define YY_IS_LEFT(condition) (!YY_LIKELY(!(condition))) /* for the plain loop after vectors */
#ifdef YY_SSE2
#define YY_BITS_PER_BYTE 1
#else
#define YY_BITS_PER_BYTE 4
#endif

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

/* Sets the bits of those among 16 bytes that end a run. */
static YY_INLINE yy_mask yy_find_stops(const char *at, int is_inside, unsigned a, unsigned b,
                                       unsigned c, unsigned d)
{
    yy_bytes bytes;
    __builtin_memcpy(&bytes, at, sizeof bytes);
    bytes = yy_in_range(bytes, a) | yy_in_range(bytes, b) | yy_in_range(bytes, c) |
            yy_in_range(bytes, d);
#ifdef YY_SSE2
    return (unsigned)__builtin_ia32_pmovmskb128((yy_chars)bytes) ^ (is_inside ? 0xFFFFu : 0);
#else
    return (yy_mask) __builtin_convertvector((yy_pairs)(is_inside ? ~bytes : bytes) >> 4,
                                             yy_half_bytes);
#endif
}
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
    yy_mask stops;
#ifdef YY_SSE2
    /* What runs until a few bytes is a string or a comment, and seldom fits in one vector. */
    for (; !is_inside && limit - at >= 32; at += 32) {
        stops = yy_find_stops(at, 0, a, b, c, d) | yy_find_stops(at + 16, 0, a, b, c, d) << 16;
        if (YY_LIKELY(stops))
            return (size_t)(at - text) + (unsigned)__builtin_ctzll(stops);
    }
#endif
    for (; limit - at >= 16; at += 16) {
        stops = yy_find_stops(at, is_inside, a, b, c, d);
        if (YY_LIKELY(stops))
            return (size_t)(at - text) + (unsigned)__builtin_ctzll(stops) / YY_BITS_PER_BYTE;
    }
#else
    (void)limit, (void)is_inside, (void)a, (void)b, (void)c, (void)d;
#endif
    return (size_t)(at - text);
}
