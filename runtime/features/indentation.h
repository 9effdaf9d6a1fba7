#pragma once
#include <stddef.h>

/* The interface keeps the widths of the open levels. */
struct yy_indentation {
    size_t yy_depth;
    size_t yy_indents, yy_dedents; /* the rules that are yet to run; the dedents come first */
    size_t yy_is_too_deep;         /* only in a span's mark: YYSPAN_STACK comes before them */
};
