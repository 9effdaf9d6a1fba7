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
    /* Whatever unput() pushed back, the text after it is where it was. */
    struct yy_buffer *buffer = YY_WHOLE_BUFFER(scanner->yy_buffer);
    size_t pushed = buffer->yy_pushed_count, length = (size_t)(end - text);
    buffer->yy_pushed_count -= pushed < length ? pushed : length;
#endif
    MUNCH_LINE = yy_add(MUNCH_LINE, yy_count_newlines(text, end));
#if !MUNCH_SPAN
    if (pushed > 0 && pushed <= length) {
        MUNCH_COLUMN = buffer->yy_column_after_pushed;
        text += pushed;
    }
#endif
    yy_advance_column(scanner, text, end);
}

/* The column of a place in or after the current token. */
static void yy_recount_column(struct yy_scanner *scanner, const char *place)
{
    const char *line = place;
    while (line > scanner->yy_token && line[-1] != '\n')
        line--;
    MUNCH_COLUMN = line > scanner->yy_token ? 0 : scanner->yy_place.first_column - 1;
    yy_advance_column(scanner, line, place);
}

static void yy_end_place(struct yy_scanner *scanner)
{
    scanner->yy_place.last_line = MUNCH_LINE;
    scanner->yy_place.last_column = MUNCH_COLUMN > 0 ? MUNCH_COLUMN + 1 : 1;
}

static void yy_begin_place(struct yy_scanner *scanner)
{
    yy_end_place(scanner);
    scanner->yy_place.first_line = scanner->yy_place.last_line;
    scanner->yy_place.first_column = scanner->yy_place.last_column;
}
#else

static YY_INLINE void yy_pass_lines(struct yy_scanner *scanner, size_t count)
{
    (void)scanner;
    MUNCH_LINE = yy_add(MUNCH_LINE, count);
#if MUNCH_REENTRANT
    MUNCH_COLUMN = count > 0 ? 0 : MUNCH_COLUMN;
#endif
}

static YY_INLINE void yy_pass_over(struct yy_scanner *scanner, const char *text, const char *end)
{
    yy_pass_lines(scanner, yy_count_newlines(text, end));
}
#endif

/* The cursor goes back over this text. */
static YY_UNUSED void yy_pass_back(struct yy_scanner *scanner, const char *text, const char *end)
{
    size_t lines = yy_count_newlines(text, end);
    (void)scanner;
    MUNCH_LINE -= (int)lines;
#if MUNCH_COLUMNS
    if (lines > 0)
        yy_recount_column(scanner, text);
    for (; lines == 0 && text < end; text++)
        MUNCH_COLUMN -= YY_WIDTH(text);
#endif
}
