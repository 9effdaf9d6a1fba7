// input(). The gap lies in the current text, so a change of buffer or a new input forgets it.
#if MUNCH_PART == MUNCH_MEMBERS
char *yy_gap, yy_held_in_gap; /* where the token's NUL stayed behind when input() moved on, or NULL */
#elif MUNCH_PART == MUNCH_ON_ENTERING
yy_self->yy_gap = NULL;
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_INPUT
/* When input() moves the cursor on, the token stays whole, so its NUL stays behind. That place is the gap. */
#include "buffers/switching.c"

static void yy_refill(yy_scanner *);

#define yy_gap_from(self, text) ((self)->yy_gap ? (self)->yy_gap - (text) : -1)
#define yy_move_gap(self, text, offset) ((void)((self)->yy_gap = (offset) < 0 ? NULL : (text) + (offset)))

static YY_INLINE void yy_close_gap(yy_scanner *yy_self) {
    if (yy_self->yy_gap) *yy_self->yy_gap = yy_self->yy_held_in_gap;
    yy_self->yy_gap = NULL;
}

/* Giving back what input() took leaves the token as it was. */
static YY_INLINE void yy_return_to_gap(yy_scanner *yy_self) {
    if (!yy_self->yy_gap || YY_CURSOR != yy_self->yy_gap) return;
    *YY_CURSOR = '\0';
    yy_self->yy_gap = NULL;
}

#if MUNCH_KEEPS_TAKEN_BYTES
#define yy_drop_taken_bytes(self) ((void)0)
#else
/* Where nothing can ask for the bytes since the token again, a long comment needs no room. */
static YY_INLINE void yy_drop_taken_bytes(yy_scanner *yy_self) {
    if (yy_self->yy_gap && yy_self->yy_gap >= yy_self->yy_token &&
        yy_self->yy_limit - yy_self->yy_token >= yy_self->yy_buffer->yy_buf_size - 1) {
        YY_CURSOR = yy_self->yy_gap + 1;
        yy_set_limit(yy_self, YY_CURSOR);
    }
}
#endif

static YY_UNUSED int yy_has_byte(yy_scanner *yy_self) {
#define MUNCH_PART MUNCH_ON_INPUT
#include "feature_list.h"
    if (YY_LIKELY(yy_self->yy_buffer && YY_SHARED(yy_hold_char) != '\0')) return 1;
    if (!yy_current_buffer(yy_self)) yy_default_streams(yy_self);
    yy_need_buffer(yy_self);
    while (YY_CURSOR >= yy_self->yy_limit && !yy_has_all_text(yy_self)) {
        yy_drop_taken_bytes(yy_self);
        yy_refill(yy_self);
    }
    if (YY_CURSOR < yy_self->yy_limit) return 1;
    yy_forget_failures(yy_self); /* what failed at this end may match in the next file */
    yy_self->yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    yy_self->yy_buffer->yy_at_bol = 1;
    YY_SHARED(yy_did_buffer_switch_on_eof) = 0;
    return 0;
}

/* After yywrap() has said that there is more. */
static YY_UNUSED void yy_read_next_file(yy_scanner *yy_self) {
    if (YY_SHARED(yy_did_buffer_switch_on_eof) || !yy_self->yy_buffer) return;
    yy_attach_stream(yy_self->yy_buffer, yy_input_stream(yy_self));
    yy_forget_input(yy_self);
}

static YY_UNUSED int yy_take_byte(yy_scanner *yy_self) {
    char *yy_at = YY_CURSOR, yy_byte = *yy_at = YY_SHARED(yy_hold_char);
    yy_move_anchor_past(yy_self, yy_at);
    yy_pass_over(yy_self, yy_at, yy_at + 1);
    yy_note_line_start(yy_self, yy_at, yy_at + 1);
    if (!yy_self->yy_gap || yy_self->yy_gap < yy_self->yy_token) {
        yy_close_gap(yy_self);
        yy_self->yy_gap = yy_at;
        yy_self->yy_held_in_gap = yy_byte;
        *yy_at = '\0';
    }
    YY_CURSOR = yy_at + 1;
    YY_SHARED(yy_hold_char) = yy_at[1];
    return (unsigned char)yy_byte;
}
#else
#define yy_gap_from(self, text) 0
#define yy_move_gap(self, text, offset) ((void)(offset))
#define yy_close_gap(self) ((void)0)
#define yy_return_to_gap(self) ((void)0)
#endif
#endif
