#pragma once
// The layer is all that plain, reentrant and C++ scanners differ in.
#if MUNCH_CLASS
#include "interface/class/layer.c"
#else
#include "interface/c/layer.c"
#endif

static YY_INLINE YY_BUFFER_STATE yy_current_buffer(const yy_scanner *yy_self) {
    return YY_SHARED(yy_buffer_stack) ? YY_SHARED(yy_buffer_stack)[YY_SHARED(yy_buffer_stack_top)] : NULL;
}

static YY_INLINE int yy_ends_input(const yy_scanner *yy_self, const char *yy_at) {
    return yy_at == yy_self->yy_limit && yy_self->yy_buffer && !yy_self->yy_buffer->yy_fill_buffer;
}

static YY_INLINE char *yy_limit_of(const yy_scanner *yy_self) { return yy_self->yy_limit; }

static YY_INLINE int yy_has_all_text(const yy_scanner *yy_self) {
    return !yy_self->yy_buffer->yy_fill_buffer || yy_self->yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING;
}
#if MUNCH_BATCH

#define yy_is_batch(self) (!(self)->yy_buffer->yy_is_interactive)
#else
#define yy_is_batch(self) 0
#endif
#if MUNCH_LINE_STARTS
#define yy_set_line_start(self, flag) ((void)((self)->yy_buffer->yy_at_bol = (flag)))
#endif
#if MUNCH_LINES && MUNCH_REENTRANT
/* A reentrant scanner leaves it to the actions to count columns, and only starts each line at 0. */
#define yy_start_line(self) ((void)((self)->yy_buffer->yy_bs_column = 0))
#elif MUNCH_LINES
#define yy_start_line(self) ((void)0)
#endif
#if MUNCH_COUNTS_EAGERLY

static YY_INLINE int yy_current_line(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return (int)YY_LINE;
}

static YY_INLINE void yy_set_line(yy_scanner *yy_self YY_UNUSED, int yy_new_line) {
    MUNCH_DECLARE_HANDLE;
    YY_LINE = yy_new_line;
}
#endif

/* Makes an array hold so many items. A fault leaves it as it was. */
static YY_UNUSED void *yy_grow(yy_scanner *yy_self, void *yy_items, size_t yy_count, size_t yy_size) {
    void *yy_grown = yy_count < (size_t)-1 / 4 / yy_size ? yy_reallocate(yy_self, yy_items, yy_count * yy_size) : NULL;
    if (!yy_grown) yy_stop_for(yy_self, YY_FAULT_MEMORY);
    return yy_grown;
}

/* Past INT_MAX, yy_buf_size counts the multiples of that in the size of a buffer's text, negated. */
static YY_INLINE char *yy_end_of(YY_BUFFER_STATE yy_buffer, int yy_count) {
    size_t yy_multiples = yy_buffer->yy_buf_size < 0 ? (size_t)-yy_buffer->yy_buf_size : 0;
    return yy_buffer->yy_ch_buf + yy_multiples * YY_LARGEST_INT + yy_count;
}

static YY_INLINE void yy_set_size(YY_BUFFER_STATE yy_buffer, size_t yy_size) {
    yy_buffer->yy_ch_buf[yy_size] = yy_buffer->yy_ch_buf[yy_size + 1] = '\0';
    if (YY_UNLIKELY(yy_buffer->yy_buf_size < 0)) yy_buffer->yy_buf_size = YY_LARGEST_INT;
    if (YY_UNLIKELY(yy_size > YY_LARGEST_INT)) {
        yy_buffer->yy_buf_size = -(int)(yy_size / YY_LARGEST_INT);
        yy_size %= YY_LARGEST_INT;
    }
    yy_buffer->yy_n_chars = (int)yy_size;
}

static void yy_set_limit(yy_scanner *yy_self, char *yy_limit) {
    yy_set_size(yy_self->yy_buffer, (size_t)(yy_limit - yy_self->yy_buffer->yy_ch_buf));
    YY_SHARED(yy_n_chars) = yy_self->yy_buffer->yy_n_chars;
    yy_self->yy_limit = yy_limit;
}

static void yy_attach_stream(YY_BUFFER_STATE yy_buffer, MUNCH_STREAM *yy_file) {
    int yy_error = errno;
    yy_buffer->yy_is_interactive = yy_is_terminal(yy_file);
    errno = yy_error;
    yy_buffer->yy_input_file = yy_file;
    yy_buffer->yy_fill_buffer = 1;
}
