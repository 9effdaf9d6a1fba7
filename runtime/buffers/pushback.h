#if MUNCH_WITH_INPUT
/* Takes the byte at the cursor, or returns -1 at the end of the input. The token stays whole. */
static YY_UNUSED int yy_take_byte(struct yy_scanner *scanner)
{
    char byte;
    if (!scanner->yy_gap || scanner->yy_gap < scanner->yy_token) {
        yy_close_gap(scanner);
        scanner->yy_gap = scanner->yy_cursor;
    }
    if (scanner->yy_cursor == scanner->yy_limit) {
        int is_at_gap = scanner->yy_gap == scanner->yy_cursor;
#if !MUNCH_KEEPS_TAKEN_BYTES
        /* Nothing can ask for the bytes since the token again, so a long comment needs no room. */
        if (!is_at_gap && scanner->yy_buffer->yy_fill_buffer) {
            scanner->yy_cursor = scanner->yy_limit = scanner->yy_gap + 1;
            yy_set_size(YY_WHOLE_BUFFER(scanner->yy_buffer),
                        (size_t)(scanner->yy_limit - scanner->yy_buffer->yy_ch_buf));
        }
#endif
        if (is_at_gap)
            scanner->yy_gap = NULL;
        if (!yy_refill(scanner)) {
#if MUNCH_FAILURES
            scanner->yy_failure_count = 0; /* what failed at this end may match in the next file */
#endif
            return -1;
        }
        if (is_at_gap)
            scanner->yy_gap = scanner->yy_cursor;
    }
    byte = *scanner->yy_cursor = scanner->yy_held;
#if MUNCH_LANES
    yy_pause_queue(scanner);
#endif
#if MUNCH_FAILURES
#if MUNCH_INVALID
    if ((unsigned char)byte >= 0x80)
        scanner->yy_failure_count = 0;
#endif
    if (scanner->yy_failure_count > 0)
        yy_move_anchor(scanner, scanner->yy_cursor + 1);
#endif
#if MUNCH_LINES
    yy_pass_over(scanner, &byte, &byte + 1);
#endif
#if MUNCH_LINE_START
    MUNCH_AT_LINE_START = byte == '\n';
#endif
    if (scanner->yy_gap == scanner->yy_cursor) {
        scanner->yy_held_in_gap = byte;
        *scanner->yy_gap = '\0';
    }
    scanner->yy_held = *++scanner->yy_cursor;
    return (unsigned char)byte;
}
#endif
#if MUNCH_WITH_UNPUT || MUNCH_ARRAY

/* The room is in proportion to the text that moves, so unput() takes constant time on average. */
static void yy_make_room_before(struct yy_scanner *scanner)
{
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    size_t size = buffer->yy_size, room = size / 2 + 64, capacity = buffer->yy_capacity;
    if (size + room > capacity || !yy_has_own_block(buffer))
        capacity = (capacity > size ? capacity : size) + 2 * room;
#if MUNCH_LANES
    yy_drop_queue(scanner);
#endif
    yy_move_text(scanner, scanner->yy_cursor, room, capacity);
}

static YY_UNUSED void yy_push_byte(struct yy_scanner *scanner, char byte)
{
#if MUNCH_COLUMNS
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
#endif
    *scanner->yy_cursor = scanner->yy_held;
    if (scanner->yy_cursor == scanner->yy_buffer->yy_ch_buf)
        yy_make_room_before(scanner);
#if MUNCH_LANES
    yy_pause_queue(scanner);
#endif
    scanner->yy_held = *--scanner->yy_cursor = byte;
#if MUNCH_COLUMNS
    if (!buffer->yy_has_pushed || buffer->yy_pushed_count <= 0) {
        buffer->yy_has_pushed = 1;
        buffer->yy_pushed_count = 0;
        buffer->yy_column_after_pushed = MUNCH_COLUMN;
    }
#endif
#if MUNCH_LINES
    yy_pass_back(scanner, scanner->yy_cursor, scanner->yy_cursor + 1);
#endif
#if MUNCH_WITH_INPUT
    /* Giving back what input() took leaves the token as it was. */
    if (scanner->yy_cursor == scanner->yy_gap) {
        *scanner->yy_cursor = '\0';
        scanner->yy_gap = NULL;
    }
#endif
}
#endif
