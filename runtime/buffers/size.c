#pragma once
/* The size of a buffer's text. Past INT_MAX, yy_buf_size counts the multiples of that, negated. */
#include "buffers/state.c"

static YY_INLINE char *yy_end_of(YY_BUFFER_STATE yy_buffer, int yy_count) {
    size_t yy_multiples = yy_buffer->yy_buf_size < 0 ? (size_t)-yy_buffer->yy_buf_size : 0;
    return yy_buffer->yy_ch_buf + yy_multiples * INT_MAX + yy_count;
}

static YY_INLINE void yy_set_size(YY_BUFFER_STATE yy_buffer, size_t yy_size) {
    yy_buffer->yy_ch_buf[yy_size] = yy_buffer->yy_ch_buf[yy_size + 1] = '\0';
    if (YY_UNLIKELY(yy_size > INT_MAX)) {
        yy_buffer->yy_buf_size = -(int)(yy_size / INT_MAX);
        yy_size %= INT_MAX;
    } else if (yy_buffer->yy_buf_size < 0) {
        yy_buffer->yy_buf_size = INT_MAX;
    }
    yy_buffer->yy_n_chars = (int)yy_size;
}

static void yy_set_limit(yy_scanner *yy_self, char *yy_limit) {
    yy_set_size(yy_self->yy_buffer, (size_t)(yy_limit - yy_self->yy_buffer->yy_ch_buf));
    YY_SHARED(yy_n_chars) = yy_self->yy_buffer->yy_n_chars;
    yy_self->yy_limit = yy_limit;
}
