#pragma once
/* Skips a byte-order mark, and decodes a stream of UTF-16. A buffer's yy_fill_buffer is its mark.
 *
 * Broken UTF-16 becomes invalid UTF-8: a lone surrogate gives its three bytes, and an odd last byte gives 0xFF and that
 * byte. A pair counts as two lone surrogates if so many lone ones come just before it that they fill the room. */
#include "buffers/state.c"
#include "features/bom.h"

#define YY_LEAST_ROOM 32

static int yy_read_bytes(yy_scanner *, int, int);

/* Reads until there are so many bytes behind the limit, or the input ends. Returns their count. */
static int yy_read_up_to(yy_scanner *yy_self, int yy_count, int yy_wanted) {
    while (yy_count < yy_wanted && yy_self->yy_buffer->yy_buffer_status != YY_BUFFER_EOF_PENDING)
        yy_count += yy_read_bytes(yy_self, yy_count, yy_wanted - yy_count);
    return yy_count;
}

static unsigned long yy_unit_at(const yy_scanner *yy_self, const char *yy_at) {
    int yy_high = yy_self->yy_buffer->yy_fill_buffer == YY_MARK_LITTLE_ENDIAN;
    return (unsigned long)YY_BYTE(yy_at + yy_high) << 8 | YY_BYTE(yy_at + !yy_high);
}

static char *yy_put_character(char *yy_at, unsigned long yy_character) {
    int yy_left = (yy_character >= 0x80) + (yy_character >= 0x800) + (yy_character >= 0x10000);
    *yy_at++ = (char)((yy_left ? 0xFF80u >> yy_left : 0) | yy_character >> 6 * yy_left);
    while (yy_left-- > 0) *yy_at++ = (char)(0x80 | (yy_character >> 6 * yy_left & 0x3F));
    return yy_at;
}

/* Decodes the bytes behind the limit, which take at most half of the room. It first reads the rest of a character that
 * they cut, so that nothing has to be carried over to the next read. */
static int yy_decode_utf16(yy_scanner *yy_self, int yy_count, int yy_room) {
    char *yy_out = yy_self->yy_limit, *yy_end = yy_out + yy_room, *yy_in;
    yy_count = yy_read_up_to(yy_self, yy_count, yy_count + yy_count % 2);
    while (yy_count >= 2 && yy_count % 2 == 0 && yy_count + 2 <= yy_room / 8 * 5 &&
           yy_unit_at(yy_self, yy_out + yy_count - 2) >> 10 == 0x36 &&
           yy_self->yy_buffer->yy_buffer_status != YY_BUFFER_EOF_PENDING)
        yy_count = yy_read_up_to(yy_self, yy_count, yy_count + 2);
    yy_in = (char *)memmove(yy_end - yy_count, yy_out, (size_t)yy_count);
    for (; yy_end - yy_in >= 2; yy_in += 2) {
        unsigned long yy_character = yy_unit_at(yy_self, yy_in);
        if (yy_character >> 10 == 0x36 && yy_end - yy_in >= 4 && yy_unit_at(yy_self, yy_in + 2) >> 10 == 0x37)
            yy_character = 0x10000 + ((yy_character & 0x3FF) << 10 | (yy_unit_at(yy_self, yy_in += 2) & 0x3FF));
        yy_out = yy_put_character(yy_out, yy_character);
    }
    if (yy_in < yy_end) {
        *yy_out++ = (char)0xFF;
        *yy_out++ = *yy_in;
    }
    return (int)(yy_out - yy_self->yy_limit);
}

/* Reads as much as it takes to know the mark, and removes it. Returns the count of bytes left. */
static int yy_pass_mark(yy_scanner *yy_self, int yy_count) {
    YY_BUFFER_STATE yy_buffer = yy_self->yy_buffer;
    enum yy_mark yy_found;
    int yy_size;
    while ((yy_found = yy_mark_at(yy_self->yy_limit, (size_t)yy_count,
                                  yy_buffer->yy_buffer_status == YY_BUFFER_EOF_PENDING)) == YY_MARK_UNDECIDED)
        yy_count = yy_read_up_to(yy_self, yy_count, yy_count + 1);
    yy_size = yy_found == YY_MARK_NONE ? 0 : yy_found == YY_MARK_UTF8 ? YY_UTF8_MARK_SIZE : 2;
    yy_buffer->yy_fill_buffer = yy_found == YY_MARK_UTF8 ? YY_MARK_NONE : yy_found;
    memmove(yy_self->yy_limit, yy_self->yy_limit + yy_size, (size_t)(yy_count - yy_size));
    return yy_count - yy_size;
}

static int yy_read_text(yy_scanner *yy_self, int yy_room, int yy_is_first) {
    int yy_is_utf16 = yy_self->yy_buffer->yy_fill_buffer > YY_MARK_NONE;
    int yy_count = yy_read_bytes(yy_self, 0, yy_is_first || yy_is_utf16 ? yy_room / 8 * 3 : yy_room);
    if (yy_is_first && !yy_is_utf16) yy_count = yy_pass_mark(yy_self, yy_count);
    if (yy_self->yy_buffer->yy_fill_buffer > YY_MARK_NONE) return yy_decode_utf16(yy_self, yy_count, yy_room);
    return yy_count;
}

static YY_UNUSED void yy_pass_mark_in_string(yy_scanner *yy_self) {
    enum yy_mark yy_found = yy_mark_at(YY_CURSOR, (size_t)(yy_self->yy_limit - YY_CURSOR), 1);
    if (yy_found == YY_MARK_NONE) return;
    if (yy_found != YY_MARK_UTF8) yy_stop_for(yy_self, YY_FAULT_UTF16);
    yy_self->yy_buffer->yy_buf_pos = yy_self->yy_token = YY_CURSOR += YY_UTF8_MARK_SIZE;
    YY_SHARED(yy_hold_char) = *YY_CURSOR;
}
