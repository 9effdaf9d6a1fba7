#pragma once
/* Buffers for text in memory. These return 0 if there is no memory for one. */
#include "buffers/switching.c"

static YY_INLINE int yy_scan_in_place(yy_scanner *yy_self, char *yy_text, size_t yy_size, int yy_is_ours) {
    YY_BUFFER_STATE yy_buffer = yy_new_buffer_over(yy_self, yy_text, yy_size, yy_is_ours);
    if (!yy_buffer) return 0;
    yy_replace_buffer(yy_self, yy_buffer, 0);
    yy_pass_mark_in_string(yy_self);
    return 1;
}

static YY_INLINE int yy_scan_copy(yy_scanner *yy_self, const char *yy_text, size_t yy_size) {
    char *yy_copy = (char *)yy_reallocate(yy_self, NULL, yy_size + 2);
    if (yy_copy && yy_size > 0) memcpy(yy_copy, yy_text, yy_size);
    return yy_scan_in_place(yy_self, yy_copy, yy_size, 1);
}
