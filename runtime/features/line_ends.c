// Counts lines and columns, as measures.h defines them.
#if MUNCH_PART == MUNCH_STATE && MUNCH_COUNTS_EAGERLY && MUNCH_LONE_CR
unsigned yy_before_cursor, yy_before_token;
#elif MUNCH_PART == MUNCH_ON_TOKEN_START && MUNCH_COUNTS_EAGERLY && MUNCH_LONE_CR
yy_self->yy_before_token = yy_self->yy_before_cursor;
#elif MUNCH_PART == MUNCH_NOTED && MUNCH_LONE_CR
unsigned yy_before_cursor; /* which a read may have dropped from the text, or input() replaced by a NUL */
#elif MUNCH_PART == MUNCH_ON_LEAVING && MUNCH_LONE_CR
if (yy_self->yy_notes || yy_self->yy_before_cursor != yy_bytes_before(0, yy_old->yy_ch_buf, YY_CURSOR))
    yy_need_notes(yy_self)->yy_before_cursor = yy_self->yy_before_cursor;
#elif MUNCH_PART == MUNCH_ON_ENTERING && MUNCH_LONE_CR
yy_self->yy_before_cursor = yy_buffer ? yy_bytes_before(0, yy_buffer->yy_ch_buf, yy_cursor) : 0;
if (*yy_link_to_notes(yy_self, yy_buffer))
    yy_self->yy_before_cursor = (*yy_link_to_notes(yy_self, yy_buffer))->yy_before_cursor;
#elif MUNCH_PART == MUNCH_ON_RESETTING && MUNCH_HAS_ONE_LINE
yylineno = 1;
#elif MUNCH_PART == MUNCH_ON_COPYING && MUNCH_COUNTS_EAGERLY && MUNCH_LONE_CR
yy_to->yy_before_cursor = yy_from->yy_before_cursor;
yy_to->yy_before_token = yy_from->yy_before_token;
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#include "common/compiler.h"
#include "features/measures.h"

#if MUNCH_LONE_CR
#if MUNCH_LINE_SEPARATORS
#define YY_ENDS_SEPARATOR(at) ((YY_BYTE((at)-2) == 0xE2) & (YY_BYTE((at)-1) == 0x80) & ((YY_BYTE(at) | 1) == 0xA9))
#else
#define YY_ENDS_SEPARATOR(at) 0
#endif
/* As YY_ADDS_LINE, in bytes alone, of which a vector holds the most. */
#define YY_ADDS_LINE_AT(at) ((*(at) == '\r') | ((*(at) == '\n') & ((at)[-1] != '\r')) | YY_ENDS_SEPARATOR(at))

/* The two bytes before the end of a text, given those before its start. */
static YY_INLINE unsigned yy_bytes_before(unsigned yy_before, const char *yy_text, const char *yy_end) {
    if (yy_end - yy_text > 1) yy_before = YY_BYTE(yy_end - 2);
    return yy_end > yy_text ? YY_WITH_BYTE(yy_before, YY_BYTE(yy_end - 1)) : yy_before;
}
#else
#define YY_ADDS_LINE_AT(at) (*(at) == '\n')
#define yy_bytes_before(before, text, end) 0u
#endif

/* Compilers turn the loop of a fixed length into vector code. */
static YY_UNUSED size_t yy_count_newlines(unsigned yy_before YY_UNUSED, const char *yy_text, const char *yy_end) {
    size_t yy_count = 0, yy_size = (size_t)(yy_end - yy_text), yy_at;
    for (; !YY_SMALL && yy_size >= 2 + 64; yy_size -= 64) {
        const char *yy_block = yy_text + yy_size - 64;
        unsigned char yy_in_block = 0;
        for (yy_at = 0; yy_at < 64; yy_at++)
            yy_in_block = (unsigned char)(yy_in_block + YY_ADDS_LINE_AT(yy_block + yy_at));
        yy_count += yy_in_block;
    }
    for (yy_at = 0; yy_at < yy_size; yy_at++) {
        yy_count += (size_t)YY_ADDS_LINE(yy_before, YY_BYTE(yy_text + yy_at));
        yy_before = yy_bytes_before(yy_before, yy_text + yy_at, yy_text + yy_at + 1);
    }
    return yy_count;
}

/* A line's number stops rising rather than overflow. */
static YY_INLINE int yy_line_after(int yy_line, size_t yy_count) {
    int yy_fits = yy_count < (size_t)YY_LARGEST_INT && yy_line <= YY_LARGEST_INT - (int)yy_count;
    return YY_LIKELY(yy_fits) ? yy_line + (int)yy_count : YY_LARGEST_INT;
}
#if MUNCH_COLUMNS

#if MUNCH_TABS
static YY_UNUSED int yy_has_tab(const char *yy_text, const char *yy_end) {
    while (yy_text < yy_end && *yy_text != '\t') yy_text++;
    return yy_text < yy_end;
}
#else
#define yy_has_tab(text, end) 0
#endif

/* The column after this text, from the column before it. Both count from 0. */
static YY_INLINE int yy_column_after(int yy_column, unsigned yy_before, const char *yy_text, const char *yy_end) {
    for (; yy_text < yy_end; yy_text++) {
        unsigned yy_byte = YY_BYTE(yy_text);
        int yy_step = YY_ADVANCE(yy_column, yy_byte);
        yy_column = yy_column < YY_LARGEST_INT - yy_step ? yy_column + yy_step : YY_LARGEST_INT - 1;
        yy_column = YY_ENDS_LINE(yy_before, yy_byte) ? 0 : yy_column;
        yy_before = YY_WITH_BYTE(yy_before, yy_byte);
    }
    return yy_column;
}

/* Where the line starts that a place is on, or the start of the text if no line ends in it before the place. */
static YY_UNUSED const char *yy_start_of_line(unsigned yy_before YY_UNUSED, const char *yy_text, const char *yy_at) {
    while (yy_at > yy_text && !YY_ENDS_LINE(yy_bytes_before(yy_before, yy_text, yy_at - 1), YY_BYTE(yy_at - 1)))
        yy_at--;
    return yy_at;
}
#endif
#if MUNCH_COUNTS_EAGERLY

#if MUNCH_LONE_CR
#define yy_before_cursor(self) ((self)->yy_before_cursor)
#define yy_set_before_cursor(self, bytes) ((void)((self)->yy_before_cursor = (bytes)))
/* For a place in the current token. What stood before the token is known only from its start. */
#define yy_before_place(self, at) \
    ((at) < (self)->yy_token ? 0 : yy_bytes_before((self)->yy_before_token, (self)->yy_token, at))
#else
#define yy_before_cursor(self) 0u
#define yy_set_before_cursor(self, bytes) ((void)0)
#define yy_before_place(self, at) 0u
#endif

/* Both move the line along with the cursor, and return the number of line ends that it has passed. */
static YY_INLINE size_t yy_count_on(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    size_t yy_count = yy_count_newlines(yy_before_cursor(yy_self), yy_text, yy_end);
    yy_set_before_cursor(yy_self, yy_bytes_before(yy_before_cursor(yy_self), yy_text, yy_end));
    if (yy_count > 0) yy_set_line(yy_self, yy_line_after(yy_current_line(yy_self), yy_count));
    return yy_count;
}

static YY_INLINE size_t yy_count_back(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    size_t yy_count = yy_count_newlines(yy_before_place(yy_self, yy_text), yy_text, yy_end);
    yy_set_before_cursor(yy_self, yy_before_place(yy_self, yy_text));
    yy_set_line(yy_self, yy_current_line(yy_self) - (int)yy_count);
    return yy_count;
}
#endif
#endif
