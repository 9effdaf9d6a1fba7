/* Lines and columns. The counts stop rising rather than overflow. */

#include "generated/rule_lines"

#define YY_MOST ((int)(~0u >> 1))

static YY_INLINE int yy_add(int count, size_t more)
{
    return more < (size_t)YY_MOST && count <= YY_MOST - (int)more ? count + (int)more : YY_MOST;
}

static YY_UNUSED size_t yy_count_newlines(const char *text, const char *end)
{
    size_t count = 0;
    for (; text < end; text++)
        count += *text == '\n';
    return count;
}
#if MUNCH_COLUMNS

#if MUNCH_UNICODE
#define YY_WIDTH(at) ((YY_BYTE(at) & 0xC0) != 0x80)
#else
#define YY_WIDTH(at) 1
#endif

static void yy_advance_column(struct yy_scanner *scanner, const char *text, const char *end)
{
    int column = MUNCH_COLUMN;
    for (; text < end; text++)
        column = *text == '\n' ? 0 : column + (YY_WIDTH(text) && column < YY_MOST - 1);
    MUNCH_COLUMN = column;
}

/* The cursor goes over this text. */
static void yy_pass_over(struct yy_scanner *scanner, const char *text, const char *end)
{
#if !MUNCH_SPAN
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
#endif
    MUNCH_LINE = yy_add(MUNCH_LINE, yy_count_newlines(text, end));
#if !MUNCH_SPAN
    /* Whatever unput() pushed back, the text after it is where it was. */
    if (buffer->yy_has_pushed) {
        ptrdiff_t pushed = buffer->yy_pushed_count;
        buffer->yy_pushed_count -= end - text;
        if (pushed > 0 && pushed <= end - text) {
            MUNCH_COLUMN = buffer->yy_column_after_pushed;
            text += pushed;
        }
    }
#endif
    yy_advance_column(scanner, text, end);
}

/* The column of a place in or after the current token. */
static void yy_recount_column(struct yy_scanner *scanner, const char *place)
{
#if !MUNCH_SPAN
    const struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
#endif
    const char *line = place;
    while (line > scanner->yy_token && line[-1] != '\n')
        line--;
#if MUNCH_ARRAY_MORE
    MUNCH_COLUMN = line > scanner->yy_token ? 0 : scanner->yy_token_column;
#else
    MUNCH_COLUMN = line > scanner->yy_token ? 0 : scanner->yy_place.first_column - 1;
#endif
#if !MUNCH_SPAN
    if (buffer->yy_has_pushed && buffer->yy_pushed_count <= 0 &&
        buffer->yy_pushed_count >= line - place) {
        MUNCH_COLUMN = buffer->yy_column_after_pushed;
        line = place + buffer->yy_pushed_count;
    }
#endif
    yy_advance_column(scanner, line, place);
}

static void yy_end_place(struct yy_scanner *scanner)
{
    scanner->yy_place.last_line = MUNCH_LINE;
    scanner->yy_place.last_column = MUNCH_COLUMN > 0 ? MUNCH_COLUMN + 1 : 1;
}

static void yy_begin_place(struct yy_scanner *scanner)
{
#if !MUNCH_SPAN
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    buffer->yy_has_pushed &= buffer->yy_pushed_count > 0;
#endif
    yy_end_place(scanner);
    scanner->yy_place.first_line = scanner->yy_place.last_line;
    scanner->yy_place.first_column = scanner->yy_place.last_column;
#if MUNCH_ARRAY_MORE
    scanner->yy_token_column = MUNCH_COLUMN;
#endif
}
#if MUNCH_ARRAY_MORE

static void yy_join_places(struct yy_scanner *scanner, int has_kept_text)
{
    if (!has_kept_text) {
        scanner->yy_text_line = scanner->yy_place.first_line;
        scanner->yy_text_column = scanner->yy_place.first_column;
    }
    scanner->yy_place.first_line = scanner->yy_text_line;
    scanner->yy_place.first_column = scanner->yy_text_column;
}

/* yyless() has cut into the kept text, and left this much of it. */
static void yy_end_place_after(struct yy_scanner *scanner, const char *text, int length)
{
    MUNCH_COLUMN = scanner->yy_text_column - 1;
    yy_advance_column(scanner, text, text + length);
    scanner->yy_token_column = MUNCH_COLUMN;
    yy_end_place(scanner);
}
#endif
#else

static YY_INLINE void yy_set_line(struct yy_scanner *scanner, int line)
{
    (void)scanner;
#if MUNCH_REENTRANT
    MUNCH_COLUMN &= -(line == MUNCH_LINE); /* a new line clears it, with no branch */
#endif
    MUNCH_LINE = line;
}

static YY_INLINE void yy_pass_over(struct yy_scanner *scanner, const char *text, const char *end)
{
    yy_set_line(scanner, yy_add(MUNCH_LINE, yy_count_newlines(text, end)));
}
#endif

/* The cursor goes back over this text. */
static YY_UNUSED void yy_pass_back(struct yy_scanner *scanner, const char *text, const char *end)
{
    size_t lines = yy_count_newlines(text, end);
    (void)scanner;
    MUNCH_LINE -= (int)lines;
#if MUNCH_COLUMNS
#if !MUNCH_SPAN
    if (YY_WHOLE_BUFFER(scanner->yy_buffer)->yy_has_pushed)
        YY_WHOLE_BUFFER(scanner->yy_buffer)->yy_pushed_count += end - text;
#endif
    if (lines > 0)
        yy_recount_column(scanner, text);
    for (; lines == 0 && text < end; text++)
        MUNCH_COLUMN -= YY_WIDTH(text);
#endif
}
