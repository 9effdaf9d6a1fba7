/* Positions inside a match. Each function is a tagged automaton that reads text which is known to
 * match its rule, so it tests only what tells the ways through the pattern apart. */

#define YY_TAG_UNSET ((size_t)-1)
#if MUNCH_CAPTURES

#ifndef YY_STRUCT_YYCAPTURE
#define YY_STRUCT_YYCAPTURE
struct yycapture {
    const char *text; /* NULL if the group took no part */
    size_t length;
};
#endif

static YY_INLINE struct yycapture yy_capture_at(const char *token, const size_t *tags)
{
    struct yycapture capture;
    capture.text = tags[0] == YY_TAG_UNSET ? NULL : token + tags[0];
    capture.length = tags[0] == YY_TAG_UNSET ? 0 : tags[1] - tags[0];
    return capture;
}
#endif

/* A tag is an offset in the match, plus `shift`. A loop may look a little past the match, which
 * spares its last bytes a loop of their own. */
#define YY_TAG_PARAMETERS \
    const char *text, const char *end, const char *limit, size_t shift, size_t *tags
#define YY_TAG_VARIABLES                          \
    const char *at = text;                        \
    size_t length = shift + (size_t)(end - text); \
    unsigned byte = 0
#define YY_TAG_PROLOGUE                                                                           \
    limit = limit - end > 16 ? end + 16 : limit, (void)limit, (void)at, (void)length, (void)byte, \
    (void)tags

#include "generated/tag_functions"
#if MUNCH_TAILS

/* The length of a match without its trailing context. */
static YY_INLINE size_t yy_head_length(int rule, const char *text, const char *end,
                                       const char *limit)
{
    size_t length = (size_t)(end - text);
    (void)limit;
    switch (rule) {
#include "generated/head_lengths"
    default:
        break;
    }
    return length;
}
#endif
#if MUNCH_CAPTURES

/* `length` is the token's, with whatever yymore() kept. */
static YY_INLINE void yy_take_captures(struct yy_scanner *scanner, int rule, size_t length)
{
#if MUNCH_MORE
    const char *text = scanner->yy_token + scanner->yy_more_length;
#else
    const char *text = scanner->yy_token;
#endif
    const char *end = scanner->yy_cursor, *limit = scanner->yy_limit;
    size_t *tags = scanner->yy_tags, shift = length - (size_t)(end - text);
    switch (rule) {
#include "generated/capture_calls"
    default:
        break;
    }
}
#endif
