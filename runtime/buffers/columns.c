// %option yycolumn, for scanners with buffers. Their text does not stay, so they count as they go.
//
// Each buffer has its own column and offset, which start afresh with a new input. A change of buffer forgets what
// unput() has pushed. A token is counted only once nothing can fail.
#if MUNCH_PART == MUNCH_TYPES

/* What unput() has pushed does not change the columns of the text after it. */
struct yy_pushes {
    /* The bytes from the cursor to the end of what was pushed. Past that end it is negative, since the token may yet be
     * given back. */
    yy_ptrdiff_t yy_count;
    int yy_are_pending, yy_column_after;
};

struct yy_columns {
    struct yy_location yy_place;
    /* Under %array, what yymore() keeps is in yytext alone, so yytext starts before yy_token. */
    struct yy_location yy_text_place;
    int yy_token_column; /* the characters on the line before yy_token */
    size_t yy_offset;    /* of the cursor */
    int yy_has_ended;    /* any more text is another file's, though yyin may have the same address */
    struct yy_pushes yy_pushes;
};
#elif MUNCH_PART == MUNCH_MEMBERS
struct yy_columns yy_columns;
#elif MUNCH_PART == MUNCH_NOTED
size_t yy_offset; /* where the buffer was left */
#elif MUNCH_PART == MUNCH_SHARED

#include "common/location.h"
#elif MUNCH_PART == MUNCH_NAMES

/* This comes before the spec's macros, which could have the member's name. */
static YY_INLINE void yy_set_offset(struct yy_location *yy_place, size_t yy_offset) {
    yy_place->offset = yy_offset <= (size_t)-1 / 2 ? yy_offset : 0;
}

YY_BEGIN_PRIVATE
static YY_INLINE struct yy_location *yy_location_of(yy_scanner *);
YY_END_PRIVATE
#define yylocation (*yy_location_of(YY_SELF))
#elif MUNCH_PART == MUNCH_ON_TOKEN_START
yy_begin_place(yy_self);
#elif MUNCH_PART == MUNCH_ON_TOKEN_END
yy_end_place(yy_self);
#elif MUNCH_PART == MUNCH_ON_MOVING_TEXT
yy_need_notes(yy_self);
#elif MUNCH_PART == MUNCH_ON_LEAVING
if (yy_self->yy_notes) yy_self->yy_notes->yy_offset = yy_self->yy_columns.yy_offset;
#elif MUNCH_PART == MUNCH_ON_ENTERING
yy_recall_offset(yy_self, yy_buffer);
yy_self->yy_columns.yy_pushes.yy_are_pending = yy_self->yy_columns.yy_has_ended = 0;
#elif MUNCH_PART == MUNCH_ON_NEW_INPUT
if (yy_self->yy_buffer) yy_set_column(yy_self, 0);
yy_self->yy_columns.yy_offset = (size_t)YY_CURSOR - (size_t)yy_self->yy_limit;
#elif MUNCH_PART == MUNCH_ON_ENDING
yy_self->yy_columns.yy_has_ended = 1;
#elif MUNCH_PART == MUNCH_ON_READING
if (yy_self->yy_columns.yy_has_ended && yy_count > 0) yy_set_column(yy_self, yy_self->yy_columns.yy_has_ended = 0);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_COLUMNS
/* %option yycolumn: the lines and columns of each token. */
#include "buffers/notes.c"
#include "features/line_ends.c"

#define yy_current_column(self) ((self)->yy_buffer->yy_bs_column)
#define yy_set_column(self, column) ((void)(yy_current_column(self) = (column)))
#define yy_count_match(self, rule, match, end) yy_pass_over(self, match, end)
#define yy_skip_offset(self, size) ((void)((self)->yy_columns.yy_offset += (size)))

/* A buffer has no notes as long as its text has never moved. */
static void yy_recall_offset(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    size_t yy_in_text = yy_buffer ? (size_t)(YY_CURSOR - yy_buffer->yy_ch_buf) : 0;
    yy_self->yy_columns.yy_offset = yy_self->yy_notes ? yy_self->yy_notes->yy_offset : yy_in_text;
}

static void yy_pass_over(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    struct yy_pushes *yy_pushes = &yy_self->yy_columns.yy_pushes;
    int yy_column = yy_current_column(yy_self);
    unsigned yy_before = yy_before_cursor(yy_self);
    yy_count_on(yy_self, yy_text, yy_end);
    yy_self->yy_columns.yy_offset += (size_t)(yy_end - yy_text);
    if (yy_pushes->yy_are_pending) {
        yy_ptrdiff_t yy_pushed = yy_pushes->yy_count;
        yy_pushes->yy_count -= yy_end - yy_text;
        if (yy_pushed > 0 && yy_pushed <= yy_end - yy_text) {
            yy_column = yy_pushes->yy_column_after;
            yy_text += yy_pushed;
        }
    }
    yy_set_column(yy_self, yy_column_after(yy_column, yy_before, yy_text, yy_end));
}

/* The column of a place in or after the current token. */
static int yy_column_at(const yy_scanner *yy_self, const char *yy_place) {
    const struct yy_pushes *yy_pushes = &yy_self->yy_columns.yy_pushes;
    const char *yy_line = yy_start_of_line(yy_before_place(yy_self, yy_self->yy_token), yy_self->yy_token, yy_place);
    int yy_column = yy_line > yy_self->yy_token ? 0 : yy_self->yy_columns.yy_token_column;
    if (yy_pushes->yy_are_pending && yy_pushes->yy_count <= 0 && yy_pushes->yy_count >= yy_line - yy_place) {
        yy_column = yy_pushes->yy_column_after;
        yy_line = yy_place + yy_pushes->yy_count;
    }
    return yy_column_after(yy_column, yy_before_place(yy_self, yy_line), yy_line, yy_place);
}

/* A line end or a tab hides the column before it. */
static YY_UNUSED void yy_pass_back(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    int yy_is_hidden = yy_count_back(yy_self, yy_text, yy_end) > 0 || yy_has_tab(yy_text, yy_end);
    yy_self->yy_columns.yy_offset -= (size_t)(yy_end - yy_text);
    yy_self->yy_columns.yy_pushes.yy_count += yy_end - yy_text;
    yy_set_column(yy_self, yy_is_hidden ? yy_column_at(yy_self, yy_text)
                                        : yy_current_column(yy_self) - yy_column_after(0, 0, yy_text, yy_end));
}

/* Called before unput() moves the cursor back. */
static YY_UNUSED void yy_note_push(yy_scanner *yy_self) {
    struct yy_pushes *yy_pushes = &yy_self->yy_columns.yy_pushes;
    if (yy_pushes->yy_are_pending && yy_pushes->yy_count > 0) return;
    yy_pushes->yy_are_pending = 1;
    yy_pushes->yy_count = 0;
    yy_pushes->yy_column_after = yy_current_column(yy_self);
}

static void yy_end_place(yy_scanner *yy_self) {
    int yy_column = yy_current_column(yy_self);
    yy_self->yy_columns.yy_place.last_line = yy_current_line(yy_self);
    yy_self->yy_columns.yy_place.last_column = yy_column > 0 ? yy_column + 1 : 1;
}

static void yy_begin_place(yy_scanner *yy_self) {
    struct yy_columns *yy_columns = &yy_self->yy_columns;
    yy_set_offset(&yy_columns->yy_place, yy_columns->yy_offset);
    yy_columns->yy_pushes.yy_are_pending &= yy_columns->yy_pushes.yy_count > 0;
    yy_end_place(yy_self);
    yy_columns->yy_place.first_line = yy_columns->yy_place.last_line;
    yy_columns->yy_place.first_column = yy_columns->yy_place.last_column;
    yy_columns->yy_token_column = yy_current_column(yy_self);
}

#if MUNCH_ARRAY
/* Under %array, a token that follows yymore() starts where the kept text does. */
static YY_UNUSED void yy_join_places(yy_scanner *yy_self, int yy_is_joined) {
    struct yy_columns *yy_columns = &yy_self->yy_columns;
    if (!yy_is_joined) yy_columns->yy_text_place = yy_columns->yy_place;
    yy_columns->yy_place = yy_columns->yy_text_place;
    yy_end_place(yy_self);
}

/* Under %array, yyless() has cut into the kept text, and left this much of it. */
static YY_UNUSED void yy_end_place_after(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    struct yy_columns *yy_columns = &yy_self->yy_columns;
    yy_columns->yy_token_column = yy_column_after(yy_columns->yy_text_place.first_column - 1, 0, yy_text, yy_end);
    yy_set_column(yy_self, yy_columns->yy_token_column);
    yy_end_place(yy_self);
}
#endif

static YY_INLINE struct yy_location *yy_location_of(yy_scanner *yy_self) { return &yy_self->yy_columns.yy_place; }
#else
#define yy_end_place(self) ((void)0)
#if MUNCH_UNPUT || MUNCH_ARRAY
#define yy_note_push(self) ((void)0)
#endif
#if MUNCH_BOM
#define yy_skip_offset(self, size) ((void)0)
#endif
#if MUNCH_ARRAY
#define yy_join_places(self, is_joined) ((void)0)
#define yy_end_place_after(self, text, end) ((void)0)
#endif
#endif
#endif
