#pragma once
/* Counting newlines. A line's number stops rising rather than overflow. */
#include "core/scanner.h"

#define YY_LARGEST_INT ((int)(~0u >> 1))

static YY_UNUSED size_t yy_count_newlines(const char *yy_text, const char *yy_end) {
    size_t yy_count = 0;
    /* Compilers turn a loop of a fixed length into vector code. */
    for (; !YY_SMALL && yy_end - yy_text >= 64; yy_text += 64) {
        unsigned char yy_in_block = 0;
        int yy_index;
        for (yy_index = 0; yy_index < 64; yy_index++)
            yy_in_block = (unsigned char)(yy_in_block + (yy_text[yy_index] == '\n'));
        yy_count += yy_in_block;
    }
    for (; yy_text < yy_end; yy_text++) yy_count += *yy_text == '\n';
    return yy_count;
}

static YY_INLINE void yy_add_lines(yy_scanner *yy_self, size_t yy_count) {
    int yy_line = yy_current_line(yy_self);
    int yy_fits = yy_count < (size_t)YY_LARGEST_INT && yy_line <= YY_LARGEST_INT - (int)yy_count;
    yy_set_line(yy_self, YY_LIKELY(yy_fits) ? yy_line + (int)yy_count : YY_LARGEST_INT);
}
