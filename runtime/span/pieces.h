/* Giving a span its text. */

static void yy_clear(void *memory, size_t size)
{
    unsigned char *byte = (unsigned char *)memory;
    while (size-- > 0)
        *byte++ = 0;
}

void yyspan_init_pieces(struct yyspan *span)
{
    struct yy_scanner *scanner = &span->yy_self;
#if MUNCH_LANES
    yy_clear(span,
             offsetof(struct yyspan, yy_self) + offsetof(struct yy_scanner, yy_workspace_of_lanes));
    yy_drop_queue(scanner);
#else
    yy_clear(span, sizeof *span);
#endif
    span->text = span->yy_piece = scanner->yy_token = scanner->yy_cursor = scanner->yy_limit = "";
    scanner->yy_at_line_start = 1;
#if MUNCH_LINES
    scanner->yy_line = 1;
#endif
}

void yyspan_init(struct yyspan *span, const char *text, size_t size)
{
    yyspan_init_pieces(span);
    yyspan_feed(span, text, size, 1);
}

static const char *yy_first_pending(const struct yy_scanner *scanner)
{
#if MUNCH_MORE
    if (scanner->yy_wants_more)
        return scanner->yy_token;
#endif
    return scanner->yy_cursor;
}

size_t yyspan_pending(const struct yyspan *span)
{
    return (size_t)(span->yy_self.yy_limit - yy_first_pending(&span->yy_self));
}

void yyspan_feed(struct yyspan *span, const char *text, size_t size, int is_last)
{
    struct yy_scanner *scanner = &span->yy_self;
    size_t pending = yyspan_pending(span);
    size_t kept = (size_t)(scanner->yy_cursor - yy_first_pending(scanner));
    span->yy_piece_offset += (size_t)(scanner->yy_limit - span->yy_piece) - pending;
    /* A piece that lacks the pending bytes is scanned afresh, and never past its end. */
    if (size < pending) {
        kept = 0;
        scanner->yy_is_suspended = 0;
    }
#if MUNCH_FAILURES
    if (size < pending || scanner->yy_is_last_piece)
        scanner->yy_failure_count = 0;
    scanner->yy_failed->yy_ahead += size - pending;
#endif
#if MUNCH_LANES
    yy_drop_queue(scanner);
#endif
    span->text = span->yy_piece = scanner->yy_token = size > 0 ? text : "";
    span->length = 0;
    scanner->yy_cursor = scanner->yy_token + kept;
    scanner->yy_limit = scanner->yy_token + size;
    scanner->yy_is_last_piece = is_last != 0;
}

size_t yyspan_offset(const struct yyspan *span)
{
    return span->yy_piece_offset + (size_t)(span->yy_self.yy_token - span->yy_piece);
}
#if MUNCH_LINES

int yyspan_line(const struct yyspan *span)
{
    return span->yy_self.yy_line;
}
#endif
#if MUNCH_COLUMNS

struct yy_location yyspan_location(const struct yyspan *span)
{
    return span->yy_self.yy_place;
}
#endif

static YY_INLINE void yy_store_token(const struct yyspan *span, struct yytoken *token, int kind)
{
    size_t offset = span->yy_piece_offset + (size_t)(span->yy_self.yy_token - span->yy_piece);
    token->length = span->length;
    token->offset = offset;
    token->kind = kind;
}
#if MUNCH_QUICK_RETURNS

/* Copies queued tokens for as long as their rules have values, which the first must. None of them
 * runs any code, so the scanner need only be told of the last. */
static YY_INLINE size_t yy_copy_queued(struct yyspan *span, const int *values, int start,
                                       struct yytoken *tokens, size_t capacity)
{
    struct yy_scanner *scanner = &span->yy_self;
    const struct yy_queued *first = scanner->yy_next, *queued = first;
    const struct yy_queued *end = (size_t)(scanner->yy_queue_end - first) < capacity
                                      ? scanner->yy_queue_end
                                      : first + capacity;
    size_t base = span->yy_piece_offset + (size_t)(scanner->yy_block - span->yy_piece);
    int kind;
    for (; queued < end && (kind = values[yy_lane_rules[queued->yy_state]]) != 0;
         queued++, tokens++) {
        size_t offset = queued->yy_first, length = queued->yy_end - offset;
        tokens->kind = kind;
        tokens->offset = base + offset;
        tokens->length = length;
    }
    scanner->yy_next = queued - 1;
    yy_take_queued(scanner, (int)yy_lane_rules[queued[-1].yy_state], start);
    yy_show_token(span);
    return (size_t)(queued - first);
}
#if MUNCH_DIRECT && !MUNCH_LINE_START && !MUNCH_TAILS

/* Likewise by direct code, while the lanes rest. It leaves the scanner before another token. */
static YY_INLINE size_t yy_copy_matched(struct yyspan *span, const int *values, int start,
                                        struct yytoken *tokens, size_t capacity)
{
    struct yy_scanner *scanner = &span->yy_self;
    const char *match = scanner->yy_cursor, *end = match, *limit = scanner->yy_limit;
    const char *piece = span->yy_piece;
    size_t count, base = span->yy_piece_offset;
    int kind;
    capacity = capacity < scanner->yy_rest ? capacity : scanner->yy_rest;
    for (count = 0;
         count < capacity && (kind = values[yy_match_directly(&match, &end, limit, start)]) != 0;
         count++, match = end) {
        tokens[count].kind = kind;
        tokens[count].offset = base + (size_t)(match - piece);
        tokens[count].length = (size_t)(end - match);
    }
    scanner->yy_rest -= (unsigned)count;
    scanner->yy_cursor = match;
    return count;
}
#endif
#endif
