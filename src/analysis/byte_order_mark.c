#include "analysis/byte_order_mark.h"

#include <string.h>

#include "support/utf8.h"

enum { UNIT = 2, FIRST_LOW_SURROGATE = 0xDC00 };

enum byte_order_mark find_byte_order_mark(struct text text)
{
    static const char *const marks[] = {"", "\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"};
    for (size_t mark = MARK_UTF8; mark < COUNT_OF(marks); mark++) {
        size_t length = strlen(marks[mark]);
        if (text.length >= length && memcmp(text.bytes, marks[mark], length) == 0)
            return (enum byte_order_mark)mark;
    }
    return MARK_NONE;
}

static uint32_t unit_at(struct text text, size_t offset, bool is_big)
{
    if (offset + UNIT > text.length)
        return 0;
    const uint8_t *bytes = (const uint8_t *)text.bytes + offset;
    return (uint32_t)bytes[!is_big] << 8 | bytes[is_big];
}

struct text decode_utf16(struct text text)
{
    struct text decoded = {.arena = text.arena};
    bool is_big = find_byte_order_mark(text) == MARK_UTF16_BIG;
    size_t at = UNIT;
    for (; at + UNIT <= text.length; at += UNIT) {
        uint32_t code_point = unit_at(text, at, is_big), next = unit_at(text, at + UNIT, is_big);
        if (code_point >= FIRST_SURROGATE && code_point < FIRST_LOW_SURROGATE &&
            next >= FIRST_LOW_SURROGATE && next <= LAST_SURROGATE) {
            code_point =
                0x10000 + ((code_point - FIRST_SURROGATE) << 10) + (next - FIRST_LOW_SURROGATE);
            at += UNIT;
        }
        uint8_t bytes[UTF8_LONGEST];
        text_append(&decoded, (const char *)bytes, utf8_encode(code_point, bytes));
    }
    if (at < text.length) {
        text_add_byte(&decoded, 0xFF);
        text_append(&decoded, text.bytes + at, 1);
    }
    return decoded;
}
