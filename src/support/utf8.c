#include "support/utf8.h"

static size_t encoded_length(uint32_t code_point)
{
    return 1U + (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
}

size_t utf8_encode(uint32_t code_point, uint8_t bytes[UTF8_LONGEST])
{
    static const uint8_t lead_marks[] = {0, 0, 0xC0, 0xE0, 0xF0};
    size_t length = encoded_length(code_point);
    for (size_t i = length - 1; i > 0; i--, code_point >>= 6)
        bytes[i] = (uint8_t)(0x80 | (code_point & 0x3F));
    bytes[0] = (uint8_t)(lead_marks[length] | code_point);
    return length;
}

size_t utf8_decode(const char *bytes, size_t length, uint32_t *code_point)
{
    if (length == 0 || is_continuation_byte(bytes[0]) || (uint8_t)bytes[0] >= 0xF8)
        return 0;
    uint32_t value = (uint8_t)bytes[0];
    size_t needed = 1U + (value >= 0xC0) + (value >= 0xE0) + (value >= 0xF0);
    if (needed > 1)
        value &= 0x7FU >> needed;
    for (size_t i = 1; i < needed; i++) {
        if (i == length || !is_continuation_byte(bytes[i]))
            return 0;
        value = value << 6 | ((uint8_t)bytes[i] & 0x3FU);
    }
    if (!is_scalar_value(value) || encoded_length(value) != needed)
        return 0;
    *code_point = value;
    return needed;
}

size_t count_characters(const char *bytes, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !is_continuation_byte(bytes[i]);
    return count;
}
