/* Making, changing and freeing buffers. */

/* gcc would expand a memset of these sizes to a string instruction, which is slow to start. */
static YY_INLINE void yy_zero(void *memory, size_t size)
{
    volatile size_t unknown_size = size;
    memset(memory, 0, unknown_size);
}

/* With no `text`, the buffer gets room for it in its own allocation. */
static YY_INLINE struct yy_buffer *yy_new_buffer_over(struct yy_scanner *scanner, char *text,
                                                      size_t size)
{
    struct yy_buffer *buffer =
        (struct yy_buffer *)yy_resize(scanner, NULL, sizeof *buffer + (text ? 0 : size + 2));
    if (!buffer)
        return NULL;
    yy_zero(buffer, sizeof *buffer);
    buffer->yy_public.yy_ch_buf = text ? text : (char *)(buffer + 1);
    buffer->yy_public.yy_buf_pos = buffer->yy_public.yy_ch_buf;
    buffer->yy_public.yy_is_our_buffer = buffer->yy_has_text_inside = !text;
    buffer->yy_public.yy_at_bol = buffer->yy_public.yy_bs_lineno = 1;
    yy_set_capacity(buffer, size);
    yy_set_size(buffer, size);
    return buffer;
}

static struct yy_buffer_state *yy_new_stream_buffer(struct yy_scanner *scanner, size_t capacity)
{
    char *text = (char *)yy_resize(scanner, NULL, capacity + 2);
    struct yy_buffer *buffer = text ? yy_new_buffer_over(scanner, text, capacity) : NULL;
    if (!buffer) {
        yy_release(scanner, text);
        yy_fail(scanner, YY_FAULT_NEW_BUFFER);
    }
    buffer->yy_public.yy_is_our_buffer = 1;
    return &buffer->yy_public;
}

/* Takes up the current buffer where it was left. Without one, the scanner has an empty text. */
static YY_INLINE void yy_enter_buffer(struct yy_scanner *scanner)
{
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    scanner->yy_token = scanner->yy_cursor =
        buffer ? buffer->yy_public.yy_buf_pos : scanner->yy_no_text;
    scanner->yy_limit =
        buffer ? buffer->yy_public.yy_ch_buf + buffer->yy_size : scanner->yy_no_text;
    scanner->yy_held = *scanner->yy_cursor;
#if MUNCH_WITH_INPUT
    scanner->yy_gap = NULL;
#endif
    scanner->yy_is_ready &= buffer != NULL;
    MUNCH_TEXT = scanner->yy_token;
#if MUNCH_LANES
    yy_drop_queue(scanner);
#endif
#if MUNCH_FAILURES
    scanner->yy_failure_count = buffer ? buffer->yy_failure_count : 0;
    if (buffer && buffer->yy_failed) {
        yy_release(scanner, scanner->yy_failed);
        scanner->yy_failed = buffer->yy_failed;
        buffer->yy_failed = NULL;
        buffer->yy_failure_count = 0;
    }
#endif
}

static YY_INLINE void yy_leave_buffer(struct yy_scanner *scanner)
{
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    if (!buffer)
        return;
    *scanner->yy_cursor = scanner->yy_held;
    buffer->yy_public.yy_buf_pos = scanner->yy_cursor;
#if MUNCH_FAILURES
    if (scanner->yy_failure_count > 0) {
        buffer->yy_failure_count = scanner->yy_failure_count;
        buffer->yy_failed = scanner->yy_failed;
        scanner->yy_failed = NULL;
    }
#endif
}

static void yy_empty_buffer(struct yy_buffer *buffer)
{
    yy_set_size(buffer, 0);
    buffer->yy_public.yy_buf_pos = buffer->yy_public.yy_ch_buf;
    buffer->yy_public.yy_at_bol = 1;
    buffer->yy_public.yy_buffer_status = YY_BUFFER_NEW;
#if MUNCH_COLUMNS
    buffer->yy_has_pushed = 0;
#endif
#if MUNCH_FAILURES
    buffer->yy_failure_count = 0;
#endif
}

/* A program may delete a buffer that is set aside: pushing what yy_scan_string() returns puts it
 * both on the stack and above it. Its places are left empty. */
static void yy_strike_from_stack(struct yy_scanner *scanner, struct yy_buffer *buffer)
{
    size_t i = scanner->yy_outer_count;
    while (buffer->yy_times_stacked > 0 && i-- > 0) {
        if (scanner->yy_outer_buffers[i] == &buffer->yy_public) {
            scanner->yy_outer_buffers[i] = NULL;
            buffer->yy_times_stacked--;
        }
    }
}

static YY_INLINE void yy_free_buffer(struct yy_scanner *scanner, struct yy_buffer *buffer)
{
    if (buffer->yy_times_stacked > 0)
        yy_strike_from_stack(scanner, buffer);
    if (scanner->yy_buffer == &buffer->yy_public) {
        scanner->yy_buffer = NULL;
        yy_enter_buffer(scanner);
    }
#if MUNCH_FAILURES
    yy_release(scanner, buffer->yy_failed);
#endif
    if (yy_has_own_block(buffer))
        yy_release(scanner, buffer->yy_public.yy_ch_buf);
    yy_release(scanner, buffer);
}

/* Makes room above the buffers that are set aside. */
static void yy_widen_stack(struct yy_scanner *scanner)
{
    if (scanner->yy_outer_count == scanner->yy_outer_capacity) {
        size_t capacity = 2 * scanner->yy_outer_capacity + 8;
        void *stack = yy_resize(scanner, scanner->yy_outer_buffers,
                                capacity * sizeof(struct yy_buffer_state *));
        if (!stack)
            yy_fail(scanner, YY_FAULT_MEMORY);
        scanner->yy_outer_buffers = (struct yy_buffer_state **)stack;
        scanner->yy_outer_capacity = capacity;
    }
}

/* Sets the current buffer aside, under the one that comes next. */
static void yy_stack_buffer(struct yy_scanner *scanner)
{
    yy_widen_stack(scanner);
    yy_leave_buffer(scanner);
    scanner->yy_outer_buffers[scanner->yy_outer_count++] = scanner->yy_buffer;
    YY_WHOLE_BUFFER(scanner->yy_buffer)->yy_times_stacked++;
}

/* Takes the buffer that was set aside last. Returns NULL if it has been deleted since. */
static struct yy_buffer_state *yy_unstack_buffer(struct yy_scanner *scanner)
{
    struct yy_buffer_state *buffer = scanner->yy_outer_buffers[--scanner->yy_outer_count];
    if (buffer)
        YY_WHOLE_BUFFER(buffer)->yy_times_stacked--;
    return buffer;
}

static YY_INLINE void yy_clear_scanner(struct yy_scanner *scanner)
{
#if MUNCH_LANES
    yy_zero(scanner, offsetof(struct yy_scanner, yy_short_queue));
#else
    yy_zero(scanner, sizeof *scanner);
#endif
}

static YY_INLINE void yy_free_scanner(struct yy_scanner *scanner)
{
    if (scanner->yy_buffer)
        yy_free_buffer(scanner, YY_WHOLE_BUFFER(scanner->yy_buffer));
    while (scanner->yy_outer_count > 0) {
        scanner->yy_buffer = yy_unstack_buffer(scanner);
        if (scanner->yy_buffer)
            yy_free_buffer(scanner, YY_WHOLE_BUFFER(scanner->yy_buffer));
    }
    yy_release(scanner, scanner->yy_outer_buffers);
#if MUNCH_REJECT
    yy_release(scanner, scanner->yy_path);
#endif
#if MUNCH_FAILURES
    yy_release(scanner, scanner->yy_failed);
#endif
#if MUNCH_LANES
    yy_release(scanner, scanner->yy_workspace_of_lanes);
#endif
}
