#include "support/text.h"

#include <stdio.h>
#include <string.h>

#include "support/vector.h"

static char *make_room(struct text *text, size_t extra)
{
    text->bytes =
        vector_reserve(text->arena, text->bytes, &text->capacity, text->length + extra + 1, 1);
    return text->bytes + text->length;
}

void text_append(struct text *text, const char *bytes, size_t length)
{
    if (length > 0)
        memcpy(make_room(text, length), bytes, length);
    text->length += length;
}

void text_add(struct text *text, const char *string)
{
    text_append(text, string, strlen(string));
}

void text_add_byte(struct text *text, unsigned byte)
{
    if (text->length + 1 >= text->capacity)
        make_room(text, 1);
    text->bytes[text->length++] = (char)byte;
}

void text_format_list(struct text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char *end = make_room(text, 0);
    size_t room = text->capacity - text->length;
    int length = vsnprintf(end, room, format, again);
    va_end(again);
    if (length > 0 && (size_t)length >= room)
        vsnprintf(make_room(text, (size_t)length), (size_t)length + 1, format, arguments);
    text->length += length > 0 ? (size_t)length : 0;
}

void text_format(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

const char *text_string(struct text *text)
{
    *make_room(text, 0) = '\0';
    return text->bytes;
}

const char *format_string(struct arena *arena, const char *format, ...)
{
    struct text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}
