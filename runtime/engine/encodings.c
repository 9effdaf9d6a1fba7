#pragma once
/* Byte-order marks, and the decoding of UTF-16 and UTF-32 into UTF-8.
 *
 * Broken input becomes invalid UTF-8. A lone surrogate gives its three bytes, a number beyond Unicode gives 0xFF, and a
 * last unit that is cut short gives 0xFF and its bytes. */
#include "common/compiler.h"

enum yy_encoding { YY_UNDECIDED = 1, YY_UTF8, YY_UTF16_LE, YY_UTF16_BE, YY_UTF32_LE, YY_UTF32_BE };

#define YY_UNIT_SIZE(encoding) ((encoding) >= YY_UTF32_LE ? 4u : (encoding) >= YY_UTF16_LE ? 2u : 1u)

// clang-format off
/* Each row has an encoding, the size of its mark, and the mark. */
static const unsigned char yy_byte_order_marks[5][6] = {
    {YY_UTF32_LE, 4, 0xFF, 0xFE, 0, 0}, {YY_UTF32_BE, 4, 0, 0, 0xFE, 0xFF},
    {YY_UTF16_LE, 2, 0xFF, 0xFE}, {YY_UTF16_BE, 2, 0xFE, 0xFF}, {YY_UTF8, 3, 0xEF, 0xBB, 0xBF}};
// clang-format on

/* Tells the encoding from the first bytes of an input, and the size of its mark, which is 0 if it has none. */
static int yy_encoding_of(const char *yy_text, size_t yy_size, int yy_is_all, size_t *yy_mark_size) {
    size_t yy_row, yy_same;
    *yy_mark_size = 0;
    for (yy_row = 0; yy_row < sizeof yy_byte_order_marks / sizeof *yy_byte_order_marks; yy_row++) {
        const unsigned char *yy_mark = yy_byte_order_marks[yy_row];
        for (yy_same = 0; yy_same < yy_mark[1] && yy_same < yy_size; yy_same++)
            if (YY_BYTE(yy_text + yy_same) != yy_mark[2 + yy_same]) break;
        if (yy_same == yy_mark[1]) {
            *yy_mark_size = yy_same;
            return yy_mark[0];
        }
        if (yy_same == yy_size && !yy_is_all) return YY_UNDECIDED;
    }
    return YY_UTF8;
}
#if MUNCH_DECODES

static unsigned long yy_unit_at(int yy_encoding, const char *yy_at) {
    unsigned yy_size = YY_UNIT_SIZE(yy_encoding), yy_index;
    int yy_is_little = yy_encoding == YY_UTF16_LE || yy_encoding == YY_UTF32_LE;
    unsigned long yy_unit = 0;
    for (yy_index = 0; yy_index < yy_size; yy_index++)
        yy_unit = yy_unit << 8 | YY_BYTE(yy_at + (yy_is_little ? yy_size - 1 - yy_index : yy_index));
    return yy_unit;
}

static char *yy_put_character(char *yy_at, unsigned long yy_character) {
    int yy_left = (yy_character >= 0x80) + (yy_character >= 0x800) + (yy_character >= 0x10000);
    if (yy_character > 0x10FFFF) {
        yy_left = 0;
        yy_character = 0xFF;
    }
    *yy_at++ = (char)((yy_left ? 0xFF80u >> yy_left : 0) | yy_character >> 6 * yy_left);
    while (yy_left-- > 0) *yy_at++ = (char)(0x80 | (yy_character >> 6 * yy_left & 0x3F));
    return yy_at;
}

/* Decodes the whole characters from `*yy_from` on, moves that past them, and returns the end of what it has written.
 * It writes at most three bytes for every two, and one more. */
static char *yy_decode(int yy_encoding, char *yy_out, const char **yy_from, const char *yy_end, int yy_is_all) {
    const char *yy_in = *yy_from;
    size_t yy_size = YY_UNIT_SIZE(yy_encoding);
    for (; (size_t)(yy_end - yy_in) >= yy_size; yy_in += yy_size) {
        unsigned long yy_character = yy_unit_at(yy_encoding, yy_in);
        if (yy_size == 2 && yy_character >> 10 == 0x36) {
            if (yy_end - yy_in < 4 && !yy_is_all) break;
            if (yy_end - yy_in >= 4 && yy_unit_at(yy_encoding, yy_in + 2) >> 10 == 0x37)
                yy_character = 0x10000 + ((yy_character & 0x3FF) << 10 | (yy_unit_at(yy_encoding, yy_in += 2) & 0x3FF));
        }
        yy_out = yy_put_character(yy_out, yy_character);
    }
    if (yy_is_all && yy_in < yy_end) *yy_out++ = (char)-1;
    while (yy_is_all && yy_in < yy_end) *yy_out++ = *yy_in++;
    *yy_from = yy_in;
    return yy_out;
}
#endif
