/* A growing string. */
#ifndef MUNCH_SUPPORT_TEXT_H
#define MUNCH_SUPPORT_TEXT_H

#include <stdarg.h>
#include <stdbool.h>

#include "support/arena.h"

/* To MinGW's gcc, plain printf means that of an old Windows library, which lacks %zu. */
#if defined __MINGW32__ && !defined __clang__
#define PRINTF_LIKE(format, first) __attribute__((__format__(__gnu_printf__, format, first)))
#elif defined __GNUC__
#define PRINTF_LIKE(format, first) __attribute__((__format__(__printf__, format, first)))
#else
#define PRINTF_LIKE(format, first)
#endif

/* Initialize a text as {.arena = arena}. It may hold NUL bytes. */
struct text {
    struct arena *arena;
    char *bytes;
    size_t length, capacity;
};

void text_append(struct text *text, const char *bytes, size_t length);
void text_add(struct text *text, const char *string);
void text_add_byte(struct text *text, unsigned byte);
void text_format(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_format_list(struct text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* The bytes so far, with a NUL after them. */
const char *text_string(struct text *text);

const char *format_string(struct arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

/* Readers try many prefixes at each place, and most differ in their first byte. */
static inline bool starts_with(const char *string, const char *prefix)
{
    while (*prefix && *prefix == *string) {
        prefix++;
        string++;
    }
    return *prefix == '\0';
}

#endif
