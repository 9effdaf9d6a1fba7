#pragma once
/* %option yycolumn: the lines and columns of each token. */
#include "features/newlines.c"

#define YY_WIDTH(at) (!YY_IS_UNICODE || (YY_BYTE(at) & 0xC0) != 0x80)

#define yy_count_match(self, rule, match, end) yy_pass_over(self, match, end)
#define yy_forget_pushes(self) ((void)((self)->yy_columns.yy_pushes.yy_are_pending = 0))
#define yy_restart_column(self) yy_set_column(self, 0)

/* The column after this text, from the column before it. */
static int yy_column_after(int yy_column, const char *yy_text, const char *yy_end) {
    for (; yy_text < yy_end; yy_text++) {
        yy_column += YY_WIDTH(yy_text) && yy_column < YY_LARGEST_INT - 1;
        yy_column = *yy_text == '\n' ? 0 : yy_column;
    }
    return yy_column;
}

static void yy_pass_over(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    struct yy_pushes *yy_pushes = &yy_self->yy_columns.yy_pushes;
    int yy_column = yy_current_column(yy_self);
    yy_add_lines(yy_self, yy_count_newlines(yy_text, yy_end));
    if (yy_pushes->yy_are_pending) {
        ptrdiff_t yy_pushed = yy_pushes->yy_count;
        yy_pushes->yy_count -= yy_end - yy_text;
        if (yy_pushed > 0 && yy_pushed <= yy_end - yy_text) {
            yy_column = yy_pushes->yy_column_after;
            yy_text += yy_pushed;
        }
    }
    yy_set_column(yy_self, yy_column_after(yy_column, yy_text, yy_end));
}

/* The column of a place in or after the current token. */
static int yy_column_at(const yy_scanner *yy_self, const char *yy_place) {
    const struct yy_pushes *yy_pushes = &yy_self->yy_columns.yy_pushes;
    const char *yy_line = yy_place;
    while (yy_line > yy_self->yy_token && yy_line[-1] != '\n') yy_line--;
    if (yy_pushes->yy_are_pending && yy_pushes->yy_count <= 0 && yy_pushes->yy_count >= yy_line - yy_place)
        return yy_column_after(yy_pushes->yy_column_after, yy_place + yy_pushes->yy_count, yy_place);
    return yy_column_after(yy_line > yy_self->yy_token ? 0 : yy_self->yy_columns.yy_token_column, yy_line, yy_place);
}

static YY_UNUSED void yy_pass_back(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    size_t yy_lines = yy_count_newlines(yy_text, yy_end);
    yy_set_line(yy_self, yy_current_line(yy_self) - (int)yy_lines);
    yy_self->yy_columns.yy_pushes.yy_count += yy_end - yy_text;
    yy_set_column(yy_self, yy_lines > 0 ? yy_column_at(yy_self, yy_text)
                                        : yy_current_column(yy_self) - yy_column_after(0, yy_text, yy_end));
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
    yy_columns->yy_pushes.yy_are_pending &= yy_columns->yy_pushes.yy_count > 0;
    yy_end_place(yy_self);
    yy_columns->yy_place.first_line = yy_columns->yy_place.last_line;
    yy_columns->yy_place.first_column = yy_columns->yy_place.last_column;
    yy_columns->yy_token_column = yy_current_column(yy_self);
}

/* Under %array, a token that follows yymore() starts where the kept text does. */
static YY_UNUSED void yy_join_places(yy_scanner *yy_self, int yy_is_joined) {
    struct yy_columns *yy_columns = &yy_self->yy_columns;
    if (!yy_is_joined) {
        yy_columns->yy_text_line = yy_columns->yy_place.first_line;
        yy_columns->yy_text_column = yy_columns->yy_place.first_column;
    }
    yy_columns->yy_place.first_line = yy_columns->yy_text_line;
    yy_columns->yy_place.first_column = yy_columns->yy_text_column;
}

/* Under %array, yyless() has cut into the kept text, and left this much of it. */
static YY_UNUSED void yy_end_place_after(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    struct yy_columns *yy_columns = &yy_self->yy_columns;
    yy_columns->yy_token_column = yy_column_after(yy_columns->yy_text_column - 1, yy_text, yy_end);
    yy_set_column(yy_self, yy_columns->yy_token_column);
    yy_end_place(yy_self);
}

static YY_INLINE struct yy_location *yy_location_of(yy_scanner *yy_self) { return &yy_self->yy_columns.yy_place; }
