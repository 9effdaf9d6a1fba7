#pragma once
// The layer is all that plain, reentrant and C++ scanners differ in. In the code after it,
// YY_SHARED(name) is a variable that the spec's code can see too.

#if MUNCH_CLASS
#include "interface/class/layer.c"
#else
#include "interface/c/layer.c"
#endif

#define YY_CURSOR YY_SHARED(yy_c_buf_p)

static YY_INLINE YY_BUFFER_STATE yy_current_buffer(const yy_scanner *yy_self) {
    return YY_SHARED(yy_buffer_stack) ? YY_SHARED(yy_buffer_stack)[YY_SHARED(yy_buffer_stack_top)] : NULL;
}

static YY_INLINE int yy_start_index(const yy_scanner *yy_self) {
    return YY_SHARED(yy_start) - 1 + (YY_HAS_LINE_STARTS && yy_self->yy_buffer && yy_self->yy_buffer->yy_at_bol);
}

static YY_INLINE int yy_ends_input(const yy_scanner *yy_self, const char *yy_at) {
    return yy_at == yy_self->yy_limit && yy_self->yy_buffer && !yy_self->yy_buffer->yy_fill_buffer;
}

static YY_INLINE char *yy_limit_of(const yy_scanner *yy_self) { return yy_self->yy_limit; }

#define yy_is_batch(self) (YY_IS_BATCH && !(self)->yy_buffer->yy_is_interactive)
#define yy_set_line_start(self, flag) ((void)((self)->yy_buffer->yy_at_bol = (flag)))
#if MUNCH_LINES
#define yy_current_column(self) ((self)->yy_buffer->yy_bs_column)
#define yy_set_column(self, column) ((void)(yy_current_column(self) = (column)))

static YY_INLINE int yy_current_line(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return (int)YY_LINE;
}

static YY_INLINE void yy_set_line(yy_scanner *yy_self YY_UNUSED, int yy_new_line) {
    MUNCH_DECLARE_HANDLE;
    YY_LINE = yy_new_line;
}
#endif
#if MUNCH_FAILURES

/* The failures of a buffer. While it is set aside, they wait in a list. */
struct yy_parked {
    struct yy_failures yy_failures;
    struct yy_parked *yy_next;
    YY_BUFFER_STATE yy_buffer;
    const char *yy_cursor, *yy_limit;
    size_t yy_count;
};

#define yy_failures_of(self) ((struct yy_failures *)(void *)(self)->yy_failed)
static struct yy_failures *yy_make_failures(yy_scanner *);
#endif
#if MUNCH_INDENTATION

static int yy_make_room_for_level(yy_scanner *);
#endif

/* Makes an array hold so many items. A fault leaves it as it was. */
static YY_UNUSED void *yy_grow(yy_scanner *yy_self, void *yy_items, size_t yy_count, size_t yy_size) {
    void *yy_grown = yy_count < (size_t)-1 / 4 / yy_size ? yy_reallocate(yy_self, yy_items, yy_count * yy_size) : NULL;
    if (!yy_grown) yy_stop_for(yy_self, YY_FAULT_MEMORY);
    return yy_grown;
}
