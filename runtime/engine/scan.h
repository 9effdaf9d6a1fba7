/* Longest match by the tables. This takes every case, and reads no byte twice on its way. */

/* Goes on with a scan up to `stop`. Returns 0 once the match is decided. */
static YY_INLINE int yy_scan_on(struct yy_scanner *scanner, struct yy_scan *scan, const char *stop)
{
    const char *text = scanner->yy_cursor, *at = text + scan->yy_length;
    unsigned state = scan->yy_state, next = state;
    for (; at < stop; at++) {
        next = yy_step(state, YY_SYMBOL(text, at, scanner->yy_limit));
        if (next == 0)
            break;
        state = next;
        if (yy_rule_of_state[state] != 0) {
            scan->yy_accepted_state = state;
            scan->yy_accepted_length = (size_t)(at + 1 - text);
        }
    }
    scan->yy_state = state;
    scan->yy_length = (size_t)(at - text);
    return next != 0;
}
#if MUNCH_FAILURES

static YY_OUT_OF_LINE int yy_scan_on_warily(struct yy_scanner *scanner, struct yy_scan *scan,
                                            const char *stop)
{
    const char *at;
    for (at = scanner->yy_cursor + scan->yy_length; at < stop; at++)
        if (!yy_scan_on(scanner, scan, at + 1) ||
            yy_has_failed(scanner, at, YY_SYMBOL(scanner->yy_cursor, at, scanner->yy_limit),
                          scan->yy_state))
            return 0;
    return 1;
}
#endif

static YY_INLINE int yy_scan_to(struct yy_scanner *scanner, struct yy_scan *scan, const char *stop)
{
#if MUNCH_FAILURES
    if (scanner->yy_failure_count > 0) {
        struct yy_scan copy = *scan; /* so that the other case can keep it in registers */
        int is_open = yy_scan_on_warily(scanner, &copy, stop);
        *scan = copy;
        return is_open;
    }
#endif
    return yy_scan_on(scanner, scan, stop);
}

/* An interactive scanner must not wait for input that cannot change its match. */
static int yy_has_moves(unsigned state)
{
    unsigned byte_class = 0;
    while (byte_class < MUNCH_CLASS_COUNT && yy_move(state, byte_class) == 0)
        byte_class++;
    return byte_class < MUNCH_CLASS_COUNT;
}

#if MUNCH_SPAN
/* Returns the rule and moves the cursor past its match, or returns 0 at the end of the piece. */
#else
/* Returns the rule and moves the cursor past its match, or returns 0 at the end of the input. */
#endif
static YY_INLINE int yy_match_by_tables(struct yy_scanner *scanner, int start)
{
    struct yy_scan scan = {0, 0, 0, 0};
    scan.yy_state = yy_start_states[start];
#if MUNCH_SPAN
    if (scanner->yy_is_suspended)
        scan = scanner->yy_suspended;
    scanner->yy_is_suspended = 0;
#endif
#if MUNCH_INVALID
    while (yy_scan_to(scanner, &scan, yy_settled_limit(scanner->yy_cursor, scanner->yy_limit)) &&
           yy_has_moves(scan.yy_state)) {
#else
    while (yy_scan_to(scanner, &scan, scanner->yy_limit) && yy_has_moves(scan.yy_state)) {
#endif
#if MUNCH_SPAN
        if (!scanner->yy_is_last_piece) {
            scanner->yy_suspended = scan;
            scanner->yy_is_suspended = scan.yy_length > 0;
            return 0;
        }
#else
        if (yy_refill(scanner))
            continue;
#endif
#if MUNCH_INVALID
        yy_scan_to(scanner, &scan, scanner->yy_limit);
#endif
        break;
    }
    if (scan.yy_length == 0)
        return 0;
#if MUNCH_FAILURES
    if (scanner->yy_failure_count > 0 ||
        scan.yy_length - scan.yy_accepted_length > YY_LONG_BACK_UP) {
        struct yy_scan finished = scan;
        yy_learn_from(scanner, &finished);
    }
#endif
    scanner->yy_cursor += scan.yy_accepted_length;
    return (int)yy_rule_of_state[scan.yy_accepted_state];
}
