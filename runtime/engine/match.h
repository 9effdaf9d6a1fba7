/* The boundary of the engines: the next token from the cursor, in a start condition. */
#if MUNCH_LANES

/* The rule of the next queued token, or 0 if the queue has none that holds. */
static YY_INLINE int yy_queued_rule(const struct yy_scanner *scanner, int start)
{
    const struct yy_queued *token = scanner->yy_next;
    (void)start;
#if MUNCH_STARTS
    if (!YY_LIKELY(token && yy_lane_next_entries[token[-1].yy_state] == yy_lane_entries[start]))
#else
    if (!YY_LIKELY(token))
#endif
        return 0;
    return (int)yy_lane_rules[token->yy_state];
}

static YY_INLINE int yy_take_queued(struct yy_scanner *scanner, int rule, int start)
{
    const struct yy_queued *token = scanner->yy_next++;
    MUNCH_CHAR *match = scanner->yy_block + token->yy_first;
    MUNCH_CHAR *end = scanner->yy_block + token->yy_end;
    (void)start;
#if MUNCH_REJECT
    yy_note_match(scanner, start, (size_t)(end - match));
#endif
    yy_leave_token(scanner);
    return yy_take(scanner, rule, match, end);
}
#endif
#if MUNCH_LANES || MUNCH_DIRECT

/* Is this a token that only the tables can take? */
static YY_INLINE int yy_needs_tables(const struct yy_scanner *scanner)
{
    (void)scanner;
#if MUNCH_MORE
    if (scanner->yy_wants_more)
        return 1;
#endif
#if MUNCH_SPAN
    if (scanner->yy_is_suspended)
        return 1;
#endif
#if MUNCH_FAILURES
    if (scanner->yy_failure_count > 0)
        return 1;
#endif
    return 0;
}

static YY_INLINE int yy_take_directly(struct yy_scanner *scanner, int start)
{
    MUNCH_CHAR *match = scanner->yy_cursor, *end = match;
    int rule = yy_match_directly(&match, &end, scanner->yy_limit, start);
#if MUNCH_SPAN
    if (YY_LIKELY(rule != 0))
#else
    if (YY_LIKELY(rule != 0 && end - match <= INT_MAX))
#endif
        return yy_take_match(scanner, start, rule, match, end);
    scanner->yy_cursor = match;
#if !MUNCH_SPAN
    scanner->yy_held = *match;
#endif
    return 0;
}
#endif

static YY_OUT_OF_LINE int yy_take_by_tables(struct yy_scanner *scanner, int start)
{
    MUNCH_CHAR *match;
    int rule;
#if MUNCH_MORE
    if (!scanner->yy_wants_more || scanner->yy_token > scanner->yy_cursor)
        scanner->yy_token = scanner->yy_cursor;
    scanner->yy_more_length = (size_t)(scanner->yy_cursor - scanner->yy_token);
#else
    scanner->yy_token = scanner->yy_cursor;
#endif
#if !MUNCH_SPAN && MUNCH_WITH_INPUT
    yy_close_gap(scanner);
#endif
#if MUNCH_LOADS_TABLES
    if (!yy_loaded_moves)
        yy_fail(scanner, YY_FAULT_NO_TABLES);
#endif
    rule = yy_match_by_tables(scanner, start);
#if MUNCH_MORE
    match = scanner->yy_token + scanner->yy_more_length;
#if MUNCH_SPAN
    scanner->yy_wants_more &= rule == 0 && !scanner->yy_is_last_piece;
#else
    scanner->yy_wants_more = 0;
#endif
#else
    match = scanner->yy_token;
#endif
#if !MUNCH_SPAN
    if (scanner->yy_cursor - scanner->yy_token > INT_MAX) {
        scanner->yy_cursor = match;
        yy_fail(scanner, YY_FAULT_LONG_TOKEN);
    }
#endif
    if (rule != 0)
        return yy_take_match(scanner, start, rule, match, scanner->yy_cursor);
#if MUNCH_COLUMNS
    if (match == scanner->yy_token)
        yy_begin_place(scanner);
#endif
    yy_cut_token(scanner, scanner->yy_token, match);
    return 0;
}
#if MUNCH_LANES

static YY_OUT_OF_LINE int yy_take_unqueued(struct yy_scanner *scanner, int start)
{
    int rule;
    yy_leave_token(scanner);
    if (yy_needs_tables(scanner)) {
        yy_pause_queue(scanner);
        return yy_take_by_tables(scanner, start);
    }
    if (scanner->yy_rest > 0) {
        scanner->yy_rest--;
#if !MUNCH_SPAN && !MUNCH_COLUMNS
    } else if (scanner->yy_cursor == scanner->yy_limit && scanner->yy_buffer &&
               !scanner->yy_buffer->yy_fill_buffer) {
        /* Short strings come to their end so often that it is worth a way of its own. */
        yy_cut_token(scanner, scanner->yy_cursor, scanner->yy_cursor);
        return 0;
#endif
    } else if (yy_renew_queue(scanner, start)) {
        return yy_take_queued(scanner, (int)yy_lane_rules[scanner->yy_next->yy_state], start);
    }
    if ((rule = yy_take_directly(scanner, start)) != 0)
        return rule;
    return yy_take_by_tables(scanner, start);
}
#if MUNCH_QUICK_RETURNS && MUNCH_SPARSE && !MUNCH_SPAN

/* Do the lanes rest, with nothing else in the way of a single match? */
static YY_INLINE int yy_is_resting(const struct yy_scanner *scanner)
{
    return scanner->yy_rest > 0 && scanner->yy_is_ready && !yy_needs_tables(scanner);
}

static YY_INLINE int yy_take_while_resting(struct yy_scanner *scanner, int start)
{
    scanner->yy_rest--;
    yy_leave_token(scanner);
    return yy_take_directly(scanner, start);
}
#endif
#endif

/* Returns the token's rule, or 0 when the text has run out. `start` is twice the condition, plus
 * one at the start of a line. */
static YY_INLINE int yy_next_token(struct yy_scanner *scanner, int start)
{
#if MUNCH_LANES
    int rule = yy_queued_rule(scanner, start);
    YY_ASSUME(rule <= MUNCH_RULE_COUNT);
    if (YY_LIKELY(rule != 0))
        return yy_take_queued(scanner, rule, start);
    return yy_take_unqueued(scanner, start);
#else
#if MUNCH_DIRECT
    int rule;
#endif
    yy_leave_token(scanner);
#if MUNCH_DIRECT
    if (YY_LIKELY(!yy_needs_tables(scanner)) && (rule = yy_take_directly(scanner, start)) != 0)
        return rule;
#endif
    return yy_take_by_tables(scanner, start);
#endif
}
