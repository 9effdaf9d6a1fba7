#ifndef MUNCH_SUPPORT_UTF8_H
#define MUNCH_SUPPORT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    UTF8_LONGEST = 4,
    FIRST_SURROGATE = 0xD800,
    LAST_SURROGATE = 0xDFFF,
    LAST_CODE_POINT = 0x10FFFF,
};

static inline bool is_scalar_value(uint32_t value)
{
    return value <= LAST_CODE_POINT && (value < FIRST_SURROGATE || value > LAST_SURROGATE);
}

static inline bool is_continuation_byte(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* Returns the number of bytes written. */
size_t utf8_encode(uint32_t code_point, uint8_t bytes[UTF8_LONGEST]);

/* Returns the length of the first character, or 0 if the bytes do not start with a valid one. */
size_t utf8_decode(const char *bytes, size_t length, uint32_t *code_point);

/* The characters in UTF-8 text. */
size_t count_characters(const char *bytes, size_t length);

#endif
