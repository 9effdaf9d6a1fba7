#pragma once
/* Positions inside a match are found by tagged automata. Each reads text that is known to match its rule, so it tests
 * only what tells the ways through the pattern apart. A tag is an offset in the match, plus `yy_shift`. */
#include "engine/scan.c"
#include "engine/direct.c"

#define YY_TAG_UNSET ((size_t)-1)

#define YY_TAG_PARAMETERS \
    const char *yy_text, const char *yy_end, const char *yy_limit, size_t yy_shift, size_t *yy_tags

/* A run may look a little past the match, which spares its last bytes a loop of their own. */
#define YY_BEGIN_TAGS                                           \
    const char *yy_cp = yy_text;                                \
    size_t yy_length = yy_shift + (size_t)(yy_end - yy_text);   \
    unsigned yy_byte = 0;                                       \
    yy_limit = yy_limit - yy_end > 16 ? yy_end + 16 : yy_limit; \
    (void)yy_limit, (void)yy_cp, (void)yy_length, (void)yy_byte, (void)yy_tags
