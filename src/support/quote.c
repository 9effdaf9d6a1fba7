#include "support/quote.h"

#include <string.h>

#include "support/ascii.h"
#include "support/utf8.h"

char escape_letter(unsigned byte)
{
    if (byte < '\a' || byte > '\r')
        return '\0';
    return "abtnvfr"[byte - '\a'];
}

static void add_string_byte(struct text *out, unsigned char byte)
{
    if (byte == '"' || byte == '\\')
        text_format(out, "\\%c", byte);
    else if (is_printable(byte))
        text_add_byte(out, byte);
    else if (escape_letter(byte))
        text_format(out, "\\%c", escape_letter(byte));
    else
        text_format(out, "\\%03o", byte);
}

static void add_string(struct text *out, const char *bytes, size_t length, bool allows_octal)
{
    text_add_byte(out, '"');
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '?' && i > 0 && bytes[i - 1] == '?')
            text_add_byte(out, '\\');
        unsigned char byte = (unsigned char)bytes[i];
        if (allows_octal || is_printable(byte) || escape_letter(byte))
            add_string_byte(out, byte);
        else
            text_add_byte(out, byte);
    }
    text_add_byte(out, '"');
}

void quote_c_string(struct text *out, const char *bytes, size_t length)
{
    add_string(out, bytes, length, true);
}

void quote_file_name(struct text *out, const char *name)
{
    add_string(out, name, strlen(name), false);
}

void quote_c_byte(struct text *out, unsigned byte)
{
    if (byte == '\'' || byte == '\\')
        text_format(out, "'\\%c'", (int)byte);
    else if (is_printable((int)byte))
        text_format(out, "'%c'", (int)byte);
    else if (escape_letter(byte))
        text_format(out, "'\\%c'", escape_letter(byte));
    else
        text_format(out, "0x%02X", byte);
}

/* Would the two bytes open or close a comment, or begin a trigraph? */
static bool is_hazard_in_comment(char first, char second)
{
    return (first == '*' && second == '/') || (first == '/' && second == '*') ||
           (first == '?' && second == '?');
}

const char *in_single_quotes(struct arena *arena, const char *text, size_t length)
{
    struct text quoted = {.arena = arena};
    text_add_byte(&quoted, '\'');
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)text[i];
        if (is_printable(byte) || (byte >= 0x80 && length > 1))
            text_add_byte(&quoted, byte);
        else if (escape_letter(byte))
            text_format(&quoted, "\\%c", escape_letter(byte));
        else
            text_format(&quoted, "\\x%02X", byte);
    }
    text_add_byte(&quoted, '\'');
    return text_string(&quoted);
}

void quote_for_comment(struct text *out, const char *bytes, size_t length, size_t longest)
{
    for (size_t i = 0; i < length && i < longest; i++) {
        if (i > 0 && is_hazard_in_comment(bytes[i - 1], bytes[i]))
            text_add_byte(out, '\\');
        if (is_space(bytes[i]))
            text_add_byte(out, ' ');
        else if (is_printable(bytes[i]))
            text_append(out, &bytes[i], 1);
        else
            text_format(out, "\\x%02X", (unsigned char)bytes[i]);
    }
    if (length > longest)
        text_add(out, "...");
}

static bool is_safe_to_show(uint32_t code_point)
{
    bool is_control = code_point < ' ' || (code_point >= 0x7F && code_point < 0xA0);
    bool ends_line = code_point == 0x2028 || code_point == 0x2029;
    bool reorders_text = (code_point >= 0x202A && code_point <= 0x202E) ||
                         (code_point >= 0x2066 && code_point <= 0x2069);
    return !is_control && !ends_line && !reorders_text;
}

size_t quote_for_terminal(struct text *out, const char *bytes, size_t length)
{
    size_t width = 0;
    for (size_t i = 0; i < length;) {
        uint32_t code_point = 0;
        size_t size = utf8_decode(bytes + i, length - i, &code_point);
        if (bytes[i] == '\t') {
            text_add_byte(out, ' ');
        } else if (size > 0 && is_safe_to_show(code_point)) {
            text_append(out, bytes + i, size);
        } else {
            text_format(out, "\\x%02X", (unsigned char)bytes[i]);
            width += 3;
            size = 1;
        }
        width++;
        i += size;
    }
    return width;
}

void quote_readably(struct text *out, const char *bytes, size_t length, bool keeps_utf8)
{
    text_add_byte(out, '"');
    for (size_t i = 0; i < length;) {
        uint32_t code_point = 0;
        size_t size = keeps_utf8 ? utf8_decode(bytes + i, length - i, &code_point) : 0;
        if (size > 1 && is_safe_to_show(code_point)) {
            text_append(out, bytes + i, size);
            i += size;
        } else {
            add_string_byte(out, (unsigned char)bytes[i++]);
        }
    }
    text_add_byte(out, '"');
}

bool quote_json_string(struct text *out, const char *bytes, size_t length)
{
    bool is_valid = true;
    text_add_byte(out, '"');
    for (size_t i = 0; i < length;) {
        uint32_t code_point = 0;
        size_t size = utf8_decode(bytes + i, length - i, &code_point);
        if (size == 0)
            text_add(out, "\\ufffd");
        else if (is_printable(bytes[i]) || bytes[i] == '\n' || bytes[i] == '\t')
            add_string_byte(out, (unsigned char)bytes[i]);
        else if (is_safe_to_show(code_point))
            text_append(out, bytes + i, size);
        else
            text_format(out, "\\u%04x", code_point);
        is_valid &= size > 0;
        i += size ? size : 1;
    }
    text_add_byte(out, '"');
    return is_valid;
}
