#pragma once
#include "buffers/reading.c"
#include "buffers/token.c"

/* The room is in proportion to the text that moves, so unput() takes constant time on average. */
static void yy_make_room_before(yy_scanner *yy_self) {
    YY_BUFFER_STATE yy_buffer = yy_self->yy_buffer;
    size_t yy_size = (size_t)(yy_self->yy_limit - YY_CURSOR);
    size_t yy_capacity = yy_buffer->yy_buf_size > 0 ? (size_t)yy_buffer->yy_buf_size : 0;
    if (yy_capacity <= yy_size + yy_size / 8) yy_capacity = 2 * yy_size + 64;
    yy_move_text(yy_self, YY_CURSOR, yy_capacity - yy_size, yy_capacity);
}

static YY_UNUSED void yy_push_byte(yy_scanner *yy_self, char yy_byte) {
    yy_need_buffer(yy_self);
    *YY_CURSOR = YY_SHARED(yy_hold_char);
    if (YY_CURSOR == yy_self->yy_buffer->yy_ch_buf) yy_make_room_before(yy_self);
    yy_leave_queued(yy_self);
    yy_note_push(yy_self);
    YY_SHARED(yy_hold_char) = *--YY_CURSOR = yy_byte;
    yy_pass_back(yy_self, YY_CURSOR, YY_CURSOR + 1);
    yy_return_to_gap(yy_self);
}
