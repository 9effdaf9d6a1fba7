#pragma once
/* Marks. Of each stack, only the part in use is copied or compared. */
#include "span/functions.c"

static YY_INLINE void yy_copy_bytes(void *yy_to, const void *yy_from, size_t yy_size) {
    while (yy_size-- > 0) ((char *)yy_to)[yy_size] = ((const char *)yy_from)[yy_size];
}

static YY_INLINE int yy_bytes_differ(const void *yy_one, const void *yy_other, size_t yy_size) {
    while (yy_size > 0 && ((const char *)yy_one)[yy_size - 1] == ((const char *)yy_other)[yy_size - 1]) yy_size--;
    return yy_size > 0;
}

void yyspan_save(const struct yyspan *yy_from, struct yymark *yy_to) {
    yy_to->yy_offset = YY_OFFSET_OF(yy_from, yy_from->yy_cursor);
    yy_to->yy_kept_length = (size_t)(yy_from->yy_cursor - yy_first_pending(yy_from));
    yy_to->yy_hindrances = yy_from->yy_hindrances & YY_OWES_ZERO;
    yy_to->yy_start = yy_from->yy_start;
    yy_to->yy_at_line_start = yy_from->yy_at_line_start;
#define MUNCH_PART MUNCH_ON_COPYING
#include "feature_list.h"
#define MUNCH_PART MUNCH_ON_SAVING
#include "feature_list.h"
}

static YY_INLINE void yy_take_state(struct yyspan *yy_to, const struct yymark *yy_from) {
    yy_to->yy_hindrances = yy_from->yy_hindrances;
    yy_to->yy_has_stopped = (yy_from->yy_hindrances & YY_OWES_ZERO) != 0;
    yy_to->yy_start = yy_from->yy_start;
    yy_to->yy_at_line_start = yy_from->yy_at_line_start;
#define MUNCH_PART MUNCH_ON_COPYING
#include "feature_list.h"
#define MUNCH_PART MUNCH_ON_RESTORING
#include "feature_list.h"
}

int yyspan_restore(struct yyspan *yy_self, const struct yymark *yy_mark) {
    size_t yy_at = yy_mark->yy_offset - yy_self->yy_piece_offset;
    const char *yy_cursor;
    if (yy_at > (size_t)(yy_self->yy_limit - yy_self->yy_piece) || yy_at < yy_mark->yy_kept_length) return 1;
    yy_cursor = yy_self->yy_piece + yy_at;
    yy_cut_token(yy_self, yy_cursor - yy_mark->yy_kept_length, yy_cursor);
    yy_set_more(yy_self, yy_mark->yy_kept_length > 0);
    yy_take_state(yy_self, yy_mark);
    return 0;
}

void yyspan_resume(struct yyspan *yy_self, const struct yymark *yy_mark, const char *yy_text, size_t yy_size) {
    yy_clear_span(yy_self, &yy_self->yy_cursor);
    yyspan_feed(yy_self, yy_text, yy_size, 1);
    yy_self->yy_piece_offset = yy_mark->yy_offset;
    yy_take_state(yy_self, yy_mark);
    yy_start_text_here(yy_self);
}

int yyspan_same_state(const struct yymark *yy_one, const struct yymark *yy_other) {
#define MUNCH_PART MUNCH_ON_COMPARING
#include "feature_list.h"
    return yy_one->yy_start == yy_other->yy_start && yy_one->yy_at_line_start == yy_other->yy_at_line_start &&
           yy_one->yy_hindrances == yy_other->yy_hindrances && yy_one->yy_kept_length == yy_other->yy_kept_length;
}
