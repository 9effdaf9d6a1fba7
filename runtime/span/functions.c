#pragma once
#include "span/lanes.c"
#include "span/matching.c"

/* The failures need no clearing, and may be large. */
#if MUNCH_FAILURES
#define YY_SIZE_TO_CLEAR offsetof(struct yyspan, yy_failures)
#else
#define YY_SIZE_TO_CLEAR sizeof(struct yyspan)
#endif

/* Clears a span from this member on. */
static void yy_clear_span(struct yyspan *yy_self, void *yy_first_member) {
    unsigned char *yy_byte = (unsigned char *)yy_first_member;
    while (yy_byte < (unsigned char *)yy_self + YY_SIZE_TO_CLEAR) *yy_byte++ = 0;
    yy_self->yy_piece = yy_self->yy_limit = "";
    yy_cut_token(yy_self, yy_self->yy_piece, yy_self->yy_piece);
}

void yyspan_init_pieces(struct yyspan *yy_self) {
    yy_clear_span(yy_self, yy_self);
    yy_set_line_start(yy_self, 1);
#define MUNCH_PART MUNCH_ON_STARTING
#include "feature_list.h"
}

void yyspan_init(struct yyspan *yy_self, const char *yy_text, size_t yy_size) {
    yyspan_init_pieces(yy_self);
    yyspan_feed(yy_self, yy_text, yy_size, 1);
}

size_t yyspan_pending(const struct yyspan *yy_self) {
    yy_settle_place(yy_self);
    return (size_t)(yy_self->yy_limit - yy_first_pending(yy_self));
}

void yyspan_feed(struct yyspan *yy_self, const char *yy_text, size_t yy_size, int yy_is_last) {
    size_t yy_pending = (size_t)(yy_self->yy_limit - yy_first_pending(yy_self));
    size_t yy_kept = (size_t)(yy_self->yy_cursor - yy_first_pending(yy_self));
    yy_self->yy_piece_offset = YY_OFFSET_OF(yy_self, yy_first_pending(yy_self));
    /* A piece that lacks the pending bytes is scanned afresh, and never past its end. */
    if (yy_size < yy_pending) {
        yy_kept = 0;
        yy_self->yy_hindrances &= ~YY_IS_SUSPENDED;
    }
    if (yy_size < yy_pending || yy_self->yy_is_last_piece) yy_forget_failures(yy_self);
    yy_move_limit_by(yy_self, (ptrdiff_t)(yy_size - yy_pending));
    yy_self->yy_piece = yy_size > 0 ? yy_text : "";
    yy_cut_token(yy_self, yy_self->yy_piece, yy_self->yy_piece);
    yy_self->yy_cursor += yy_kept;
    yy_self->yy_limit = yy_self->yy_piece + yy_size;
    yy_self->yy_is_last_piece = yy_is_last != 0;
#define MUNCH_PART MUNCH_ON_FEEDING
#include "feature_list.h"
}

int yyspan_next(struct yyspan *yy_self) { return yy_deliver(yy_self, yy_run(yy_self, NULL, NULL)); }

static YY_INLINE size_t yy_fill(struct yyspan *yy_self, struct yytoken *yy_tokens, size_t yy_capacity) {
    struct yytoken *yy_slot = yy_tokens;
    int yy_goes_on = !yy_self->yy_has_stopped && yy_capacity > 0;
    if (yy_goes_on) yy_goes_on = yy_fill_by_lanes(yy_self, &yy_slot, yy_tokens + yy_capacity);
    while (yy_goes_on && yy_slot < yy_tokens + yy_capacity)
        yy_goes_on = yy_run_into(yy_self, &yy_slot, yy_tokens + yy_capacity);
    return (size_t)(yy_slot - yy_tokens);
}

/* After an empty batch. Returns nonzero if an action or the end of the input has stopped it. */
static YY_INLINE int yy_take_stop(struct yyspan *yy_self) {
    int yy_had_stopped = yy_self->yy_has_stopped;
    yy_self->yy_has_stopped = 0;
    yy_self->yy_hindrances &= ~YY_OWES_ZERO;
    return yy_had_stopped;
}

size_t yyspan_fill(struct yyspan *yy_self, struct yytoken *yy_tokens, size_t yy_capacity) {
    size_t yy_count = yy_fill(yy_self, yy_tokens, yy_capacity);
    if (yy_count == 0) yy_take_stop(yy_self);
    return yy_count;
}

size_t yyspan_offset(const struct yyspan *yy_self) { return YY_OFFSET_OF(yy_self, yy_self->yy_token); }
size_t yyspan_size(void) { return sizeof(struct yyspan); }
int yyspan_condition(const struct yyspan *yy_self) { return yy_self->yy_start / 2; }
void yyspan_begin(struct yyspan *yy_self, int yy_condition) { yy_begin_condition(yy_self, yy_condition); }

void yyspan_rescan(struct yyspan *yy_self) {
    if (yy_length_of(yy_self) == 0 || yy_self->yy_hindrances & YY_IS_SUSPENDED) return;
    yy_shorten_token(yy_self, 0);
    yy_set_more(yy_self, 0);
#define MUNCH_PART MUNCH_ON_RESCANNING
#include "feature_list.h"
}
#if MUNCH_LINES

int yyspan_line(const struct yyspan *yy_self) { return yy_self->yy_line; }
#endif
