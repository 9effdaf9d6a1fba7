/* Character tests that no locale changes. */
#ifndef MUNCH_SUPPORT_ASCII_H
#define MUNCH_SUPPORT_ASCII_H

#include <stdbool.h>
#include <string.h>

static inline bool is_blank(int c)
{
    return c == ' ' || c == '\t';
}

static inline bool is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_upper(int c)
{
    return c >= 'A' && c <= 'Z';
}

static inline bool is_lower(int c)
{
    return c >= 'a' && c <= 'z';
}

static inline bool is_letter(int c)
{
    return is_upper(c) || is_lower(c);
}

static inline bool is_word_start(int c)
{
    return is_letter(c) || c == '_';
}

static inline bool is_word_part(int c)
{
    return is_word_start(c) || is_digit(c);
}

static inline bool is_printable(int c)
{
    return c >= ' ' && c <= '~';
}

static inline int to_lower(int c)
{
    return is_upper(c) ? c - 'A' + 'a' : c;
}

static inline int to_upper(int c)
{
    return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
}

/* The value of a hexadecimal digit, or -1. */
static inline int digit_value(int c)
{
    if (is_digit(c))
        return c - '0';
    return to_lower(c) >= 'a' && to_lower(c) <= 'f' ? to_lower(c) - 'a' + 10 : -1;
}

static inline bool starts_with_any_case(const char *string, const char *lower_prefix)
{
    for (size_t i = 0; lower_prefix[i]; i++)
        if (to_lower(string[i]) != lower_prefix[i])
            return false;
    return true;
}

static inline bool equals_any_case(const char *string, const char *lower)
{
    return starts_with_any_case(string, lower) && string[strlen(lower)] == '\0';
}

static inline bool is_identifier(const char *string)
{
    size_t length = 0;
    while (is_word_part(string[length]))
        length++;
    return is_word_start(string[0]) && string[length] == '\0';
}

#endif
