#pragma once
/* Captures, as in (?<name>r). */
#include "common/capture.h"
#include "core/scanner.h"
#include "features/tags.h"
#include MUNCH_GENERATED(capture_functions)

/* `yy_shift` is the length of what yymore() has kept. */
static YY_INLINE void yy_find_captures(yy_scanner *yy_self, int yy_rule, const char *yy_text, const char *yy_end,
                                       const char *yy_limit, size_t yy_shift) {
    size_t *yy_tags = yy_self->yy_tags;
    switch (yy_rule) {
#include MUNCH_GENERATED(capture_calls)
    default:
        break;
    }
}

static YY_INLINE struct yycapture yy_capture_in(const yy_scanner *yy_self, const char *yy_text, size_t yy_number) {
    const size_t *yy_tags = yy_self->yy_tags + 2 * yy_number;
    if (yy_tags[0] == YY_TAG_UNSET) return yy_make_capture(NULL, 0);
    return yy_make_capture(yy_text + yy_tags[0], yy_tags[1] - yy_tags[0]);
}
