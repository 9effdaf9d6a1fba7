#pragma once
#if MUNCH_TAILS
/* Trailing context, as in r/s. */
#include "engine/tags.h"
#include MUNCH_GENERATED(split_functions)

/* The length of a match without its trailing context. */
static YY_INLINE size_t yy_head_length(int yy_rule, const char *yy_text, const char *yy_end, const char *yy_limit) {
    size_t yy_length = (size_t)(yy_end - yy_text);
    (void)yy_limit;
    switch (yy_rule) {
#include MUNCH_GENERATED(head_lengths)
    default:
        break;
    }
    return yy_length;
}
#else
#define yy_head_length(rule, text, end, limit) ((void)(limit), (size_t)((end) - (text)))
#endif
