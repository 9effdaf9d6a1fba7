// %option bom, for scanners with buffers.
//
// The encoding belongs to the buffer, and is found again at the first read of each input. Each step makes one read, and
// changes nothing before that returns, so a failed read can be tried again.
#if MUNCH_PART == MUNCH_TYPES
enum { YY_FAULT_UTF16 = 6, YY_FAULT_UTF32 };
#elif MUNCH_PART == MUNCH_NOTED
char yy_undecoded[4]; /* the start of a mark or of a character, which the next read has to complete */
int yy_undecoded_count;
#elif MUNCH_PART == MUNCH_FAULTS
YY_REPORT(UTF16, "the text is UTF-16, which is decoded only when read as a file")
YY_REPORT(UTF32, "the text is UTF-32, which is decoded only when read as a file")
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_BOM
/* Skips a byte-order mark, and decodes a stream that is not UTF-8. A buffer's yy_fill_buffer is its encoding. */
#include "buffers/columns.c"
#include "buffers/notes.c"
#include "engine/encodings.c"

#define YY_LEAST_ROOM 32

static int yy_read_bytes(yy_scanner *, int, int);

/* Only the bytes that complete a unit are asked for, since a terminal may have no more for a long time. */
static int yy_bytes_wanted(int yy_encoding, int yy_undecoded_count, int yy_room) {
    int yy_unit = (int)YY_UNIT_SIZE(yy_encoding);
    return yy_undecoded_count > 0 ? yy_unit - yy_undecoded_count % yy_unit : yy_room / 8 * 3;
}

/* Reads into the room behind the limit, and returns the number of bytes of text, which may be 0 before the end. The
 * bytes are decoded from the far end of the room, of which they take less than half. */
static int yy_read_text(yy_scanner *yy_self, int yy_room, int yy_is_first) {
    YY_BUFFER_STATE yy_buffer = yy_self->yy_buffer;
    struct yy_notes *yy_notes;
    char *yy_out = yy_self->yy_limit, *yy_end = yy_out + yy_room;
    const char *yy_in;
    size_t yy_mark_size = 0;
    int yy_count;
    if (yy_is_first) yy_buffer->yy_fill_buffer = YY_UNDECIDED;
    if (yy_is_first && yy_self->yy_notes) yy_self->yy_notes->yy_undecoded_count = 0;
    if (yy_buffer->yy_fill_buffer == YY_UTF8) return yy_read_bytes(yy_self, 0, yy_room);

    yy_notes = yy_need_notes(yy_self);
    yy_count = yy_notes->yy_undecoded_count;
    yy_count += yy_read_bytes(yy_self, yy_count, yy_bytes_wanted(yy_buffer->yy_fill_buffer, yy_count, yy_room));
    memcpy(yy_out, yy_notes->yy_undecoded, (size_t)yy_notes->yy_undecoded_count);
    yy_in = (const char *)memmove(yy_end - yy_count, yy_out, (size_t)yy_count);
    if (yy_buffer->yy_fill_buffer == YY_UNDECIDED)
        yy_buffer->yy_fill_buffer = yy_encoding_of(yy_in, (size_t)yy_count, yy_has_all_text(yy_self), &yy_mark_size);
    yy_in += yy_mark_size;
    if (yy_buffer->yy_fill_buffer == YY_UTF8) {
        yy_skip_offset(yy_self, yy_mark_size);
        while (yy_in < yy_end) *yy_out++ = *yy_in++;
    } else if (yy_buffer->yy_fill_buffer != YY_UNDECIDED) {
        yy_out = yy_decode(yy_buffer->yy_fill_buffer, yy_out, &yy_in, yy_end, yy_has_all_text(yy_self));
    }
    yy_notes->yy_undecoded_count = (int)(yy_end - yy_in);
    memcpy(yy_notes->yy_undecoded, yy_in, (size_t)(yy_end - yy_in));
    return (int)(yy_out - yy_self->yy_limit);
}

static YY_UNUSED void yy_pass_mark_in_string(yy_scanner *yy_self) {
    size_t yy_size;
    int yy_encoding = yy_encoding_of(YY_CURSOR, (size_t)(yy_self->yy_limit - YY_CURSOR), 1, &yy_size);
    if (yy_encoding != YY_UTF8) yy_stop_for(yy_self, yy_size == 2 ? YY_FAULT_UTF16 : YY_FAULT_UTF32);
    yy_self->yy_buffer->yy_buf_pos = yy_self->yy_token = YY_CURSOR += yy_size;
    YY_SHARED(yy_hold_char) = *YY_CURSOR;
    yy_skip_offset(yy_self, yy_size);
}
#else
#define YY_LEAST_ROOM 1
#define yy_read_text(self, room, is_first) yy_read_bytes(self, 0, room)
#define yy_pass_mark_in_string(self) ((void)0)
#endif
#endif
