#pragma once
// input(). The token stays whole.
#include "buffers/gap.c"
#include "buffers/reading.c"

/* Where nothing can ask for the bytes since the token again, a long comment needs no room. */
static YY_INLINE void yy_drop_taken_bytes(yy_scanner *yy_self) {
    if (!YY_KEEPS_TAKEN_BYTES && yy_self->yy_gap && yy_self->yy_gap >= yy_self->yy_token &&
        yy_self->yy_limit - yy_self->yy_token >= yy_self->yy_buffer->yy_buf_size - 1) {
        YY_CURSOR = yy_self->yy_gap + 1;
        yy_set_limit(yy_self, YY_CURSOR);
    }
}

static YY_UNUSED int yy_has_byte(yy_scanner *yy_self) {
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
    if (!YY_SHARED(yy_did_buffer_switch_on_eof) && yy_self->yy_buffer)
        yy_attach_stream(yy_self->yy_buffer, yy_input_stream(yy_self));
}

static YY_UNUSED int yy_take_byte(yy_scanner *yy_self) {
    char *yy_at = YY_CURSOR, yy_byte = *yy_at = YY_SHARED(yy_hold_char);
    yy_move_anchor_past(yy_self, yy_at);
    yy_pass_over(yy_self, yy_at, yy_at + 1);
    if (YY_HAS_LINE_STARTS) yy_set_line_start(yy_self, yy_byte == '\n');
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
