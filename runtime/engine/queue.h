/* The queue of tokens that the lanes have found.
 *
 * Its tokens are a forecast, which holds while each action leaves the cursor and the start
 * condition where the lanes expected. Otherwise the queue is paused and tokens are matched one by
 * one, until one ends as a queued token does. Where forecasts keep failing, the lanes rest. */

#define YY_PATIENCE 8         /* tokens that may be matched one by one before a block is given up */
#define YY_LONGEST_REST 16384 /* in tokens */
#if MUNCH_SPARSE
#define YY_SPARSE 9 /* bytes to a token, from which direct code is faster than the lanes */
#endif

/* Called before the cursor goes back, since the text before it may then change. */
static YY_INLINE void yy_pause_queue(struct yy_scanner *scanner)
{
    if (!scanner->yy_queue)
        return;
    if (scanner->yy_next)
        scanner->yy_paused = scanner->yy_next - 1;
    scanner->yy_next = NULL;
    while (scanner->yy_paused < scanner->yy_queue_end &&
           scanner->yy_block + scanner->yy_paused->yy_end < scanner->yy_cursor)
        scanner->yy_paused++;
}

/* Called when the text moves, or when the queue is of no more use. */
static YY_INLINE void yy_drop_queue(struct yy_scanner *scanner)
{
    if (scanner->yy_queue) {
        const struct yy_queued *reached = scanner->yy_next ? scanner->yy_next : scanner->yy_paused;
        size_t lost = (size_t)(scanner->yy_queue_end - reached) + scanner->yy_misses;
        if (2 * lost > (size_t)(scanner->yy_queue_end - scanner->yy_queue) + 2) {
            if (scanner->yy_penalty < YY_LONGEST_REST)
                scanner->yy_penalty = 2 * scanner->yy_penalty + 2;
            scanner->yy_rest = scanner->yy_penalty;
        } else {
            scanner->yy_penalty /= 2;
        }
    }
    scanner->yy_queue = scanner->yy_next = NULL;
}

static YY_OUT_OF_LINE struct yy_queued *yy_run_all_lanes(struct yy_scanner *scanner, unsigned entry,
                                                         unsigned skipped)
{
    unsigned short *room = scanner->yy_workspace_of_lanes->yy_trail;
    unsigned short *trail = room + (0 - (size_t)room) % 64 / sizeof *room;
    const char *text = scanner->yy_cursor;
    int has_next_block = scanner->yy_limit - text >= 2 * YY_BLOCK_LENGTH;
    size_t lane, mended = 0;
    yy_step_block(text, text + (has_next_block ? YY_BLOCK_LENGTH : 0), trail, entry,
                  scanner->yy_guess);
    for (lane = YY_LANE_LENGTH; lane < YY_BLOCK_LENGTH; lane += YY_LANE_LENGTH)
        mended += yy_mend_lane(text + lane, trail + lane, YY_LANE_LENGTH);
    trail[YY_BLOCK_LENGTH] = 0;
#if MUNCH_STARTS
    if (mended > YY_BLOCK_LENGTH / 2)
        scanner->yy_guess = yy_lane_next_entries[trail[YY_BLOCK_LENGTH - 1]];
#else
    (void)mended;
#endif
    return yy_gather_some(trail, YY_BLOCK_LENGTH, skipped,
                          scanner->yy_workspace_of_lanes->yy_queue + 1);
}

/* Needs no workspace. Where the text is all there is, its last token ends with it. */
static YY_INLINE struct yy_queued *yy_run_short_block(const char *text, size_t length, int is_all,
                                                      unsigned entry, unsigned skipped,
                                                      struct yy_queued *first)
{
    unsigned short trail[YY_SHORT_BLOCK_LENGTH + 64];
    struct yy_queued all[YY_SHORT_BLOCK_LENGTH + 8];
    size_t i, count;
    is_all &= length <= YY_SHORT_BLOCK_LENGTH;
    length = length < YY_SHORT_BLOCK_LENGTH ? length : YY_SHORT_BLOCK_LENGTH;
#ifdef YY_VECTORS
    __builtin_memset(trail + length, 0, 32 * sizeof *trail);
    __builtin_memset(trail + length + 32, 0, 32 * sizeof *trail);
#endif
    trail[length] = is_all ? YY_FIRST_STATES : 0;
    yy_run_two_lanes(text, trail, length, entry);
    if (length + 8 <= YY_SHORT_QUEUE_LENGTH)
        return yy_gather_some(trail, length, skipped, first);
    count = (size_t)(yy_gather_some(trail, length, skipped, all) - all);
    for (i = 0; i < count && i < YY_SHORT_QUEUE_LENGTH; i++)
        first[i] = all[i];
    return first + i;
}

/* A queue starts with the token before the block, and one with no rule follows its end. */
static YY_INLINE void yy_fill_queue(struct yy_scanner *scanner, int start)
{
    size_t length = (size_t)(scanner->yy_limit - scanner->yy_cursor);
    unsigned entry = yy_lane_entries[start];
#if MUNCH_SKIPS
    unsigned skipped = yy_may_skip() ? YY_SKIPPED_STATE_COUNT : 0;
#else
    unsigned skipped = 0;
#endif
#if MUNCH_SPAN
    int is_all = scanner->yy_is_last_piece;
    struct yy_queued *queue = scanner->yy_workspace_of_lanes->yy_queue, *end;
#else
    int is_all = !scanner->yy_buffer->yy_fill_buffer;
    struct yy_queued *queue = scanner->yy_short_queue, *end;
#endif
    if (length >= YY_BLOCK_LENGTH) {
#if !MUNCH_SPAN
        if (!scanner->yy_workspace_of_lanes)
            scanner->yy_workspace_of_lanes =
                (struct yy_workspace *)yy_resize(scanner, NULL, sizeof(struct yy_workspace));
        if (!scanner->yy_workspace_of_lanes)
            yy_fail(scanner, YY_FAULT_MEMORY);
        queue = scanner->yy_workspace_of_lanes->yy_queue;
#endif
        end = yy_run_all_lanes(scanner, entry, skipped);
    } else {
        end = yy_run_short_block(scanner->yy_cursor, length, is_all, entry, skipped, queue + 1);
    }
    yy_enqueue(queue, 0, 0, entry, 1);
    yy_enqueue(end, 0, 0, 0, 1);
    scanner->yy_block = scanner->yy_cursor;
    scanner->yy_queue = scanner->yy_paused = queue;
    scanner->yy_queue_end = end;
    scanner->yy_misses = end == queue + 1 ? YY_PATIENCE : 0;
#if MUNCH_SPARSE
    if (length >= YY_BLOCK_LENGTH && end - queue < YY_BLOCK_LENGTH / YY_SPARSE)
        scanner->yy_misses = YY_BLOCK_LENGTH;
#endif
}

/* Does the paused queue have the token that starts at the cursor? If so, it goes on. */
static YY_INLINE int yy_resume_queue(struct yy_scanner *scanner, int start)
{
    const struct yy_queued *last = scanner->yy_paused;
    (void)start;
    if (last == scanner->yy_queue_end || scanner->yy_block + last->yy_end != scanner->yy_cursor ||
        yy_lane_rules[last[1].yy_state] == 0)
        return 0;
#if MUNCH_STARTS
    if (yy_lane_next_entries[last->yy_state] != yy_lane_entries[start])
        return 0;
#endif
    scanner->yy_next = last + 1;
    return 1;
}

/* Called when the queue has no next token. Can it be made to have one? */
static YY_OUT_OF_LINE int yy_renew_queue(struct yy_scanner *scanner, int start)
{
    if (scanner->yy_queue) {
        yy_pause_queue(scanner);
        if (yy_resume_queue(scanner, start))
            return 1;
        if (scanner->yy_queue_end - scanner->yy_paused > 1 &&
            ++scanner->yy_misses <
                YY_PATIENCE + (size_t)(scanner->yy_paused - scanner->yy_queue) / 4)
            return 0;
        yy_drop_queue(scanner);
    }
    if (scanner->yy_rest > 0 || scanner->yy_cursor == scanner->yy_limit)
        return 0;
    yy_fill_queue(scanner, start);
    return yy_resume_queue(scanner, start);
}
