/* Keeps longest match linear.
 *
 * A scan that reads far past its last accepting state shows that this state leads nowhere from
 * that place. Such failed states are kept as a set that holds at one place, the anchor. A later
 * scan steps the set along with it, and stops as soon as its own state is a member. So no state
 * fails twice at one place (Reps, "Maximal-munch tokenization in linear time", 1998). */

/* Steps a set, which loses its dead and repeated states. Returns the new count. */
static size_t yy_step_set(struct yy_failures *failures, MUNCH_STATE_TYPE *states, size_t count,
                          unsigned byte)
{
    size_t i, kept = 0;
    for (i = 0; i < count; i++) {
        unsigned state = yy_step(states[i], byte);
        if (state != 0 && !failures->yy_is_listed[state]) {
            failures->yy_is_listed[state] = 1;
            states[kept++] = (MUNCH_STATE_TYPE)state;
        }
    }
    for (i = 0; i < kept; i++)
        failures->yy_is_listed[states[i]] = 0;
    return kept;
}

static int yy_set_has(const MUNCH_STATE_TYPE *states, size_t count, unsigned state)
{
    while (count > 0 && states[count - 1] != state)
        count--;
    return count > 0;
}

/* The anchor is never left behind the cursor, since an action may change the text there. */
static void yy_move_anchor(struct yy_scanner *scanner, const char *place)
{
    struct yy_failures *failures = scanner->yy_failed;
    const char *at = scanner->yy_limit - failures->yy_ahead;
    for (; at < place && scanner->yy_failure_count > 0; at++, failures->yy_ahead--)
        scanner->yy_failure_count =
            yy_step_set(failures, failures->yy_states, scanner->yy_failure_count,
                        YY_SYMBOL(scanner->yy_cursor, at, scanner->yy_limit));
}

/* Has the scan, which has just read the byte at `at`, come to a failed state? */
static int yy_has_failed(struct yy_scanner *scanner, const char *at, unsigned byte, unsigned state)
{
    struct yy_failures *failures = scanner->yy_failed;
    size_t i, ahead = (size_t)(scanner->yy_limit - at);
    if (ahead > failures->yy_ahead)
        return 0;
    if (ahead == failures->yy_ahead) {
        failures->yy_walking_count = scanner->yy_failure_count;
        for (i = 0; i < scanner->yy_failure_count; i++)
            failures->yy_walking[i] = failures->yy_states[i];
    }
    failures->yy_walking_count =
        yy_step_set(failures, failures->yy_walking, failures->yy_walking_count, byte);
    return yy_set_has(failures->yy_walking, failures->yy_walking_count, state);
}

static void yy_start_failures(struct yy_scanner *scanner, const char *anchor, unsigned state)
{
#if !MUNCH_SPAN
    if (!scanner->yy_failed) {
        scanner->yy_failed =
            (struct yy_failures *)yy_resize(scanner, NULL, sizeof *scanner->yy_failed);
        if (!scanner->yy_failed)
            yy_fail(scanner, YY_FAULT_MEMORY);
        memset(scanner->yy_failed->yy_is_listed, 0, sizeof scanner->yy_failed->yy_is_listed);
    }
#endif
    scanner->yy_failure_count = 1;
    scanner->yy_failed->yy_states[0] = (MUNCH_STATE_TYPE)state;
    scanner->yy_failed->yy_ahead = (size_t)(scanner->yy_limit - anchor);
    scanner->yy_failed->yy_waste = 0;
}

/* Moves the anchor to the end of a finished match, and records the match if it backed up far. */
static YY_OUT_OF_LINE void yy_learn_from(struct yy_scanner *scanner, const struct yy_scan *scan)
{
    struct yy_failures *failures = scanner->yy_failed;
    const char *end = scanner->yy_cursor + scan->yy_accepted_length, *at;
    size_t overrun = scan->yy_length - scan->yy_accepted_length;
    unsigned state = scan->yy_accepted_state;
    if (scanner->yy_failure_count > 0)
        yy_move_anchor(scanner, end);
    if (overrun <= YY_LONG_BACK_UP)
        return;
    if (scanner->yy_failure_count == 0) {
        yy_start_failures(scanner, end, state);
        return;
    }
    /* In text that is scanned again, the anchor lies ahead. It is given up once the scans that
     * end before it have cost more than it would take to learn its set again. */
    for (at = end; state != 0 && (size_t)(scanner->yy_limit - at) > failures->yy_ahead; at++)
        state = yy_step(state, YY_SYMBOL(scanner->yy_cursor, at, scanner->yy_limit));
    if (state == 0 && (failures->yy_waste += overrun) > failures->yy_ahead)
        yy_start_failures(scanner, end, scan->yy_accepted_state);
    else if (state != 0 && !yy_set_has(failures->yy_states, scanner->yy_failure_count, state))
        failures->yy_states[scanner->yy_failure_count++] = (MUNCH_STATE_TYPE)state;
}
