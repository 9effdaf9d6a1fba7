#pragma once
#include "common/compiler.h"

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
