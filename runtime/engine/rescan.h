/* Changing where the current token ends. */

/* Puts the cursor at a place in the text, and leaves no NUL behind. */
static YY_UNUSED void yy_move_cursor(struct yy_scanner *scanner, MUNCH_CHAR *place)
{
#if !MUNCH_SPAN
    *scanner->yy_cursor = scanner->yy_held;
#endif
#if !MUNCH_SPAN && MUNCH_WITH_INPUT
    yy_close_gap(scanner);
#endif
#if MUNCH_LANES
    yy_pause_queue(scanner);
#endif
#if MUNCH_FAILURES
    if (scanner->yy_failure_count > 0)
        yy_move_anchor(scanner, place);
#endif
#if MUNCH_LINES
    if (place < scanner->yy_cursor)
        yy_pass_back(scanner, place, scanner->yy_cursor);
    else
        yy_pass_over(scanner, scanner->yy_cursor, place);
#endif
    scanner->yy_cursor = place;
}

/* As in flex, the start-of-line flag stays as the whole match set it. */
static YY_UNUSED void yy_less(struct yy_scanner *scanner, ptrdiff_t length)
{
    MUNCH_CHAR *text = scanner->yy_token, *end;
    ptrdiff_t least = 0, most = scanner->yy_limit - text;
#if !MUNCH_SPAN
    if (!scanner->yy_buffer)
        return;
    least = scanner->yy_buffer->yy_ch_buf - text;
#endif
    end = text + (length < least ? least : length > most ? most : length);
    yy_move_cursor(scanner, end);
    yy_cut_token(scanner, text < end ? text : end, end);
#if MUNCH_COLUMNS
    yy_end_place(scanner);
#endif
}
#if MUNCH_MORE

static YY_UNUSED void yy_more(struct yy_scanner *scanner)
{
    scanner->yy_wants_more = 1;
#if MUNCH_LANES
    yy_pause_queue(scanner);
#endif
}
#endif
