#pragma once
/* Reading into a buffer. A program can tell when a scanner reads and how much it asks for, so both are as in flex. A
 * fault leaves the scanner ready to go on. */
#include "buffers/switching.c"
#include "buffers/input.c"
#include "buffers/trace.c"

/* Moves the text from `yy_kept` on to an offset in a buffer that holds at least so much. */
static void yy_move_text(yy_scanner *yy_self, char *yy_kept, size_t yy_offset, size_t yy_capacity) {
    YY_BUFFER_STATE yy_buffer = yy_self->yy_buffer;
    char *yy_block = yy_buffer->yy_ch_buf;
    yy_ptrdiff_t yy_from = yy_kept - yy_block, yy_size = yy_self->yy_limit - yy_kept;
    yy_ptrdiff_t yy_token = yy_self->yy_token - yy_kept, yy_cursor = YY_CURSOR - yy_kept;
    yy_ptrdiff_t yy_gap = yy_gap_from(yy_self, yy_kept);
#define MUNCH_PART MUNCH_ON_MOVING_TEXT
#include "feature_list.h"
    if (yy_buffer->yy_buf_size < 0 || yy_capacity > (size_t)yy_buffer->yy_buf_size) {
        yy_block = (char *)yy_grow(yy_self, yy_buffer->yy_is_our_buffer ? yy_block : NULL, yy_capacity + 2, 1);
        yy_kept = yy_buffer->yy_is_our_buffer ? yy_block + yy_from : yy_kept;
        yy_buffer->yy_is_our_buffer = 1;
        yy_buffer->yy_buf_size = yy_capacity < YY_LARGEST_INT ? (int)yy_capacity : YY_LARGEST_INT;
    }
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_block;
    yy_block += yy_offset;
    if (yy_block != yy_kept) memmove(yy_block, yy_kept, (size_t)yy_size);
    yy_set_limit(yy_self, yy_block + yy_size);
    yy_self->yy_token = yy_block + yy_token;
    YY_CURSOR = yy_block + yy_cursor;
    yy_point_text_at(yy_self, yy_self->yy_token);
    yy_move_gap(yy_self, yy_block, yy_gap);
}

/* Moves the current token to the front, and returns the room behind the limit. */
static int yy_make_room(yy_scanner *yy_self) {
    char *yy_kept = yy_self->yy_token < YY_CURSOR ? yy_self->yy_token : YY_CURSOR;
    yy_ptrdiff_t yy_size = yy_self->yy_limit - yy_kept;
    int yy_capacity;
    if (yy_size > (YY_MAX_TOKEN_LENGTH)) yy_stop_for(yy_self, YY_FAULT_LONG_TOKEN);
    if (yy_size > YY_LARGEST_INT - YY_LEAST_ROOM) yy_stop_for(yy_self, YY_FAULT_LONG_TOKEN);
    if (yy_self->yy_buffer->yy_buf_size < 0) yy_self->yy_buffer->yy_buf_size = YY_LARGEST_INT;
    for (yy_capacity = yy_self->yy_buffer->yy_buf_size;
         yy_capacity - yy_size <= YY_LEAST_ROOM && yy_capacity < YY_LARGEST_INT;)
        yy_capacity = yy_capacity > YY_LARGEST_INT / 2 ? YY_LARGEST_INT : yy_capacity ? 2 * yy_capacity : 1;
    yy_move_text(yy_self, yy_kept, 0, (size_t)yy_capacity);
    return yy_capacity - (int)yy_size - (yy_capacity < YY_LARGEST_INT);
}

/* Runs YY_INPUT, to fill the room at this distance behind the limit. */
static int yy_read_bytes(yy_scanner *yy_self, int yy_distance, int yy_room) {
    int yy_count;
    MUNCH_DECLARE_HANDLE;
    yy_self->yy_read_place = yy_self->yy_limit + yy_distance;
    yy_self->yy_read_room = yy_room < (int)(YY_READ_BUF_SIZE) ? yy_room : (int)(YY_READ_BUF_SIZE);
    yy_self->yy_read_count = 0;
    yy_count = yy_read_input(yy_self);
    if (yy_count > yy_room + 1) yy_stop_for(yy_self, YY_FAULT_BAD_COUNT);
    if (yy_count <= 0) yy_self->yy_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    return yy_count > 0 ? yy_count : 0;
}

static void yy_refill(yy_scanner *yy_self) {
    int yy_room = yy_make_room(yy_self), yy_count, yy_readiness = YY_SHARED(yy_init);
    int yy_is_first = yy_starts_input(yy_self);
    if (yy_is_first) yy_self->yy_buffer->yy_input_file = yy_input_stream(yy_self);
    yy_self->yy_buffer->yy_buffer_status = YY_BUFFER_NORMAL;
    yy_trace_read(yy_self);
    /* If the read does not return, yy_prepare puts the NUL back at the limit. */
    YY_SHARED(yy_init) = yy_readiness == YY_READY ? YY_NOT_READY : yy_readiness;
    yy_count = yy_read_text(yy_self, yy_room, yy_is_first);
    YY_SHARED(yy_init) = yy_readiness;
#define MUNCH_PART MUNCH_ON_READING
#include "feature_list.h"
    yy_set_limit(yy_self, yy_self->yy_limit + yy_count);
    yy_move_limit_by(yy_self, yy_count);
    YY_SHARED(yy_hold_char) = *YY_CURSOR;
}
