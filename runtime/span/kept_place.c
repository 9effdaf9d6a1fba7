#pragma once
/* A mark also has the line and the column where the text starts that yymore() has kept. */
#include "span/state.c"

static YY_INLINE void yy_save_kept_place(const struct yyspan *yy_self, struct yymark *yy_mark) {
    yy_mark->yy_kept_line = yy_self->yy_columns.yy_place.first_line;
    yy_mark->yy_kept_column = yy_self->yy_columns.yy_token_column;
}

static YY_INLINE void yy_restore_kept_place(struct yyspan *yy_self, const struct yymark *yy_mark) {
    if (yy_mark->yy_kept_length == 0) return;
    yy_self->yy_columns.yy_place.first_line = yy_mark->yy_kept_line;
    yy_self->yy_columns.yy_place.first_column = yy_mark->yy_kept_column + 1;
    yy_self->yy_columns.yy_token_column = yy_mark->yy_kept_column;
}
