// Captures, as in (?<name>r). They are found anew for each token, so no event touches them.
#if MUNCH_PART == MUNCH_MEMBERS
int yy_has_tags;                 /* the token's rule has captures */
size_t yy_tags[MUNCH_TAG_COUNT]; /* where each starts and ends in the token */
#elif MUNCH_PART == MUNCH_NAMES

#ifndef YY_STRUCT_YYCAPTURE
#define YY_STRUCT_YYCAPTURE
struct yycapture {
    const char *text; /* NULL if the group took no part */
    size_t length;
};
#endif

/* This comes before the spec's macros, which could have the members' names. */
static YY_INLINE struct yycapture yy_make_capture(const char *yy_text, size_t yy_length) {
    struct yycapture yy_made;
    yy_made.text = yy_text;
    yy_made.length = yy_length;
    return yy_made;
}

YY_BEGIN_PRIVATE
static YY_INLINE struct yycapture yy_capture_in(const yy_scanner *, const char *, size_t);
YY_END_PRIVATE
#define yycapture(name) yy_capture_in(YY_SELF, yytext, yy_capture_##name)
#include MUNCH_GENERATED(capture_names)
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_CAPTURES
/* Captures, as in (?<name>r). */
#include "engine/tags.h"
#include MUNCH_GENERATED(capture_functions)

/* For a rule that lacks some of the spec's captures. */
static YY_INLINE void yy_unset_tags(size_t *yy_tags) {
    size_t yy_index;
    for (yy_index = 0; yy_index < MUNCH_TAG_COUNT; yy_index += 2) yy_tags[yy_index] = YY_TAG_UNSET;
}

/* `yy_shift` is the length of what yymore() has kept. */
static YY_INLINE void yy_find_captures(yy_scanner *yy_self, int yy_rule, const char *yy_text, const char *yy_end,
                                       const char *yy_limit, size_t yy_shift) {
    size_t *yy_tags = yy_self->yy_tags;
    yy_self->yy_has_tags = 1;
    switch (yy_rule) {
#include MUNCH_GENERATED(capture_calls)
    default:
        yy_self->yy_has_tags = 0;
    }
}

static YY_INLINE struct yycapture yy_capture_in(const yy_scanner *yy_self, const char *yy_text, size_t yy_number) {
    const size_t *yy_tags = yy_self->yy_tags + 2 * yy_number;
    if (!yy_self->yy_has_tags || yy_tags[0] == YY_TAG_UNSET) return yy_make_capture(NULL, 0);
    return yy_make_capture(yy_text + yy_tags[0], yy_tags[1] - yy_tags[0]);
}
#else
#define yy_find_captures(self, rule, text, end, limit, shift) ((void)(shift))
#endif
#endif
