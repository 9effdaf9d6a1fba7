/* The current token, whichever engine has found it. */
#if !MUNCH_SPAN

/* Note: the held byte
 *
 * While an action runs, a NUL at the cursor ends yytext, and yy_held has the byte that belongs
 * there. Whatever reads the text or moves the cursor puts that byte back first. */
#endif

/* Ends the current token at `end`. */
static YY_INLINE void yy_cut_token(struct yy_scanner *scanner, MUNCH_CHAR *text, MUNCH_CHAR *end)
{
    scanner->yy_token = text;
    scanner->yy_cursor = end;
#if !MUNCH_SPAN
    MUNCH_TEXT = text;
    MUNCH_LENG = (int)(end - text);
    scanner->yy_held = *end;
    *end = '\0';
#endif
}

static YY_INLINE void yy_leave_token(struct yy_scanner *scanner)
{
#if MUNCH_SPAN
    (void)scanner;
#else
    *scanner->yy_cursor = scanner->yy_held;
#endif
#if MUNCH_MORE
    scanner->yy_more_length = 0;
#endif
}

/* Makes a match the current token. */
static YY_INLINE int yy_take(struct yy_scanner *scanner, int rule, MUNCH_CHAR *match,
                             MUNCH_CHAR *end)
{
#if MUNCH_MORE
    MUNCH_CHAR *text = match - scanner->yy_more_length;
#else
    MUNCH_CHAR *text = match;
#endif
#if MUNCH_COLUMNS
    if (text == match)
        yy_begin_place(scanner);
    yy_pass_over(scanner, match, end);
    yy_end_place(scanner);
#elif MUNCH_LINES
    if (YY_LIKELY(yy_rule_lines[rule] != YY_ANY_LINES && MUNCH_LINE != YY_MOST))
        yy_set_line(scanner, MUNCH_LINE + yy_rule_lines[rule]);
    else
        yy_pass_over(scanner, match, end);
#endif
#if MUNCH_LINE_START && MUNCH_TAILS
    if (end > text)
        MUNCH_AT_LINE_START = end[-1] == '\n';
#elif MUNCH_LINE_START
    MUNCH_AT_LINE_START = end[-1] == '\n';
#endif
    yy_cut_token(scanner, text, end);
    return rule;
}
#if MUNCH_REJECT

static YY_INLINE void yy_note_match(struct yy_scanner *scanner, int start, size_t length)
{
    scanner->yy_match_start = start;
    scanner->yy_match_length = length;
    scanner->yy_has_path = 0;
}
#endif

/* Takes a match that may still have its trailing context. */
static YY_INLINE int yy_take_match(struct yy_scanner *scanner, int start, int rule,
                                   MUNCH_CHAR *match, MUNCH_CHAR *end)
{
    (void)start;
#if MUNCH_REJECT
    yy_note_match(scanner, start, (size_t)(end - match));
#endif
#if MUNCH_TAILS
    end = match + yy_head_length(rule, match, end, scanner->yy_limit);
#endif
    return yy_take(scanner, rule, match, end);
}
