#pragma once
/* Giving a span its text. */
#include "span/matching.c"
#include "span/run.c"

/* Clears a span from this member on. The failures need no clearing, and may be large. */
static void yy_clear_span(struct yyspan *yy_self, void *yy_first_member) {
    unsigned char *yy_byte = (unsigned char *)yy_first_member;
    while (yy_byte < (unsigned char *)yy_self + YY_SIZE_TO_CLEAR) *yy_byte++ = 0;
    yy_self->yy_piece = yy_self->yy_limit = "";
    yy_cut_token(yy_self, yy_self->yy_piece, yy_self->yy_piece);
}

void yyspan_init_pieces(struct yyspan *yy_self) {
    yy_clear_span(yy_self, yy_self);
    yy_self->yy_hindrance = YY_HAS_BOM ? YY_MAY_HAVE_MARK : YY_NO_HINDRANCE;
    yy_set_line_start(yy_self, 1);
    yy_set_line(yy_self, 1);
}

void yyspan_init(struct yyspan *yy_self, const char *yy_text, size_t yy_size) {
    yyspan_init_pieces(yy_self);
    yyspan_feed(yy_self, yy_text, yy_size, 1);
}

static YY_INLINE const char *yy_first_pending(const struct yyspan *yy_self) {
    return yy_wants_more(yy_self) ? yy_self->yy_token : yy_self->yy_cursor;
}

size_t yyspan_pending(const struct yyspan *yy_self) { return (size_t)(yy_self->yy_limit - yy_first_pending(yy_self)); }

void yyspan_feed(struct yyspan *yy_self, const char *yy_text, size_t yy_size, int yy_is_last) {
    size_t yy_pending = yyspan_pending(yy_self);
    size_t yy_kept = (size_t)(yy_self->yy_cursor - yy_first_pending(yy_self));
    yy_self->yy_piece_offset = YY_OFFSET_OF(yy_self, yy_first_pending(yy_self));
    /* A piece that lacks the pending bytes is scanned afresh, and never past its end. */
    if (yy_size < yy_pending) {
        yy_kept = 0;
        yy_self->yy_hindrance = YY_NO_HINDRANCE;
    }
    if (yy_size < yy_pending || yy_self->yy_is_last_piece) yy_forget_failures(yy_self);
    yy_move_limit_by(yy_self, (ptrdiff_t)(yy_size - yy_pending));
    yy_self->yy_piece = yy_size > 0 ? yy_text : "";
    yy_cut_token(yy_self, yy_self->yy_piece, yy_self->yy_piece);
    yy_self->yy_cursor += yy_kept;
    yy_self->yy_limit = yy_self->yy_piece + yy_size;
    yy_self->yy_is_last_piece = yy_is_last != 0;
}

int yyspan_next(struct yyspan *yy_self) { return yy_run(yy_self, NULL, NULL); }

size_t yyspan_offset(const struct yyspan *yy_self) { return YY_OFFSET_OF(yy_self, yy_self->yy_token); }
#if MUNCH_LINES

int yyspan_line(const struct yyspan *yy_self) { return yy_self->yy_line; }
#endif
#if MUNCH_COLUMNS

struct yy_location yyspan_location(const struct yyspan *yy_self) {
    return yy_self->yy_columns.yy_place;
}
#endif
