/* The automaton as code, with a label for each state.
 *
 * It takes the common case, and returns 0 to leave a token to the tables: one that meets a NUL or
 * the end of the text, or that backs up far. */

#if MUNCH_SPAN
#define YY_PEEK (at < limit ? YY_BYTE(at) : 0)
#else
#define YY_PEEK YY_BYTE(at)
#endif

#include "generated/one_byte_rules"
static YY_INLINE int yy_match_directly(MUNCH_CHAR **text, MUNCH_CHAR **end, const char *limit,
                                       int start)
{
    MUNCH_CHAR *at = *text;
#if MUNCH_DIRECT_BACKS_UP
    MUNCH_CHAR *accepted = at;
#endif
    int rule = 0;
    unsigned byte = 0;
    (void)limit, (void)start, (void)byte;

#if MUNCH_DIRECT_SKIPS
next_token:
#endif
#include "generated/direct_states"

#if MUNCH_DIRECT_BACKS_UP
back_up:
    if (YY_PEEK == 0 || at - accepted > YY_LONG_BACK_UP)
        return 0;
    *end = accepted;
    return rule;

#endif
#if MUNCH_DIRECT_SKIPS
skip:
    if (!YY_LIKELY(yy_may_skip() && YY_PEEK != 0))
        goto accept;
    *text = at;
    goto next_token;

#endif
accept:
    *end = at;
#if MUNCH_INVALID
    return YY_PEEK == 0 || YY_PEEK >= 0x80 ? 0 : rule;
#else
    return YY_PEEK == 0 ? 0 : rule;
#endif
}
