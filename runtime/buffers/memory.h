/* The memory of buffers, and reading into it. A failed allocation leaves everything as it was. */

#define YY_PAGE 4096
#define YY_BULK_SIZE (64 * 1024) /* that a buffer of the usual size grows to on a long file */

static YY_INLINE void yy_set_size(struct yy_buffer *buffer, size_t size)
{
    buffer->yy_size = size;
    buffer->yy_public.yy_n_chars = size < INT_MAX ? (int)size : INT_MAX;
    buffer->yy_public.yy_ch_buf[size] = buffer->yy_public.yy_ch_buf[size + 1] = '\0';
}

static YY_INLINE void yy_set_capacity(struct yy_buffer *buffer, size_t capacity)
{
    buffer->yy_capacity = capacity;
    buffer->yy_public.yy_buf_size = capacity < INT_MAX ? (int)capacity : INT_MAX;
}

/* A scanned array belongs to the program. */
static YY_INLINE int yy_has_own_block(const struct yy_buffer *buffer)
{
    return buffer->yy_public.yy_is_our_buffer && !buffer->yy_has_text_inside;
}
#if MUNCH_WITH_INPUT

static YY_INLINE void yy_close_gap(struct yy_scanner *scanner)
{
    if (scanner->yy_gap)
        *scanner->yy_gap = scanner->yy_held_in_gap;
    scanner->yy_gap = NULL;
}
#endif

/* Moves the text from `kept` on to an offset in a buffer of this capacity. */
static void yy_move_text(struct yy_scanner *scanner, char *kept, size_t offset, size_t capacity)
{
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    char *old = buffer->yy_public.yy_ch_buf, *block = old;
    size_t from = (size_t)(kept - old), size = (size_t)(scanner->yy_limit - kept);
    ptrdiff_t token = scanner->yy_token - kept, cursor = scanner->yy_cursor - kept;
#if MUNCH_WITH_INPUT
    ptrdiff_t gap = scanner->yy_gap ? scanner->yy_gap - kept : -1;
#endif
    int is_resized = yy_has_own_block(buffer);
    if (capacity != buffer->yy_capacity) {
        if (capacity < (size_t)-1 / 4)
            block = (char *)yy_resize(scanner, is_resized ? old : NULL, capacity + 2);
        if (!block || capacity >= (size_t)-1 / 4)
            yy_fail(scanner, YY_FAULT_MEMORY);
        kept = is_resized ? block + from : kept;
        buffer->yy_public.yy_is_our_buffer = 1;
        buffer->yy_has_text_inside = 0;
        yy_set_capacity(buffer, capacity);
    }
    memmove(block + offset, kept, size);
    buffer->yy_public.yy_ch_buf = buffer->yy_public.yy_buf_pos = block;
    yy_set_size(buffer, offset + size);
    MUNCH_TEXT = scanner->yy_token = block + offset + token;
    scanner->yy_cursor = block + offset + cursor;
    scanner->yy_limit = block + offset + size;
#if MUNCH_WITH_INPUT
    scanner->yy_gap = gap < 0 ? NULL : block + offset + gap;
#endif
}

/* A long text is moved only when that frees as much, so that each byte moves a bounded number of
 * times however short the reads are. */
static void yy_make_room(struct yy_scanner *scanner)
{
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    char *base = buffer->yy_public.yy_ch_buf;
    char *kept = scanner->yy_token < scanner->yy_cursor ? scanner->yy_token : scanner->yy_cursor;
    size_t capacity = buffer->yy_capacity, size = (size_t)(scanner->yy_limit - kept);
    if (size > YY_PAGE && size > (size_t)(kept - base)) {
        kept = base;
        size = buffer->yy_size;
    }
    if (!yy_has_own_block(buffer))
        capacity = 2 * capacity + 4 * YY_PAGE;
    else if (size >= capacity - capacity / 8)
        capacity = 2 * capacity + 16;
    else if (buffer->yy_was_filled && capacity >= 4 * YY_PAGE && capacity < YY_BULK_SIZE &&
             yy_reads_in_bulk())
        capacity = YY_BULK_SIZE + YY_PAGE;
    if (kept != base || capacity != buffer->yy_capacity)
        yy_move_text(scanner, kept, 0, capacity);
}

/* Reads more text behind the limit, and returns 0 if there is none. */
static YY_OUT_OF_LINE int yy_refill(struct yy_scanner *scanner)
{
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    size_t count;
    if (!buffer || !buffer->yy_public.yy_fill_buffer ||
        buffer->yy_public.yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return 0;
#if MUNCH_LANES
    yy_drop_queue(scanner);
#endif
    yy_make_room(scanner);
    scanner->yy_room = buffer->yy_capacity - buffer->yy_size;
    if (scanner->yy_room > YY_PAGE)
        scanner->yy_room -= scanner->yy_room % YY_PAGE;
    if (scanner->yy_room > YY_BULK_SIZE)
        scanner->yy_room = YY_BULK_SIZE;
    count = yy_read(scanner);

    buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    if (count > buffer->yy_capacity - buffer->yy_size)
        yy_fail(scanner, YY_FAULT_BAD_COUNT);
    buffer->yy_was_filled = count == scanner->yy_room;
    buffer->yy_public.yy_buffer_status = count > 0 ? YY_BUFFER_NORMAL : YY_BUFFER_EOF_PENDING;
    yy_set_size(buffer, buffer->yy_size + count);
    scanner->yy_limit += count;
    scanner->yy_held = *scanner->yy_cursor; /* for a program that scans on after a fatal error */
#if MUNCH_FAILURES
    if (scanner->yy_failure_count > 0)
        scanner->yy_failed->yy_ahead += count;
#endif
    return count > 0;
}
