#include "emit/writer.h"

#include <string.h>

#include "support/ascii.h"
#include "support/quote.h"

enum { LINE_WIDTH = 100, LONGEST_NUMBER = 12 };

void write_line(struct writer *writer, const char *format, ...)
{
    for (int i = 0; i < writer->indent; i++)
        text_add_byte(&writer->text, ' ');
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&writer->text, format, arguments);
    va_end(arguments);
    text_add_byte(&writer->text, '\n');
}

void write_gap(struct writer *writer)
{
    size_t length = writer->text.length;
    if (length >= 2 && !strchr("\n{", writer->text.bytes[length - 2]))
        text_add_byte(&writer->text, '\n');
}

static void write_line_directive(struct writer *writer, size_t line, const char *file)
{
    text_format(&writer->text, "#line %zu ", line ? line : 1);
    quote_c_string(&writer->text, file, strlen(file));
    text_add_byte(&writer->text, '\n');
}

static size_t lines_so_far(struct writer *writer)
{
    const char *at = writer->text.bytes + writer->counted_length;
    for (const char *end = writer->text.bytes + writer->text.length;
         (at = memchr(at, '\n', (size_t)(end - at))) != NULL; at++)
        writer->counted_lines++;
    writer->counted_length = writer->text.length;
    return writer->counted_lines;
}

/* Leaves out the blank lines before the code, and all space after it. */
static struct place trimmed(const struct source *source, struct place code)
{
    const char *text = source->text.bytes;
    uint32_t start = code.offset, end = code.offset + code.length;
    while (end > start && is_space(text[end - 1]))
        end--;
    for (uint32_t i = start; i < end && is_space(text[i]); i++)
        start = text[i] == '\n' ? i + 1 : start;
    return (struct place){start, end - start};
}

/* Code that runs through several files, or past a #line, needs a directive for each. */
static void write_code_lines(struct writer *writer, struct place code)
{
    struct position expected = {.file = ""};
    for (uint32_t at = code.offset, end = code.offset + code.length; at < end; expected.line++) {
        const char *line = writer->source->text.bytes + at;
        struct place start = source_line(writer->source, (struct place){at, 0});
        struct position position = source_position(writer->source, start);
        if (writer->file_name && (position.file != expected.file || position.line != expected.line))
            write_line_directive(writer, position.line, position.file);
        expected = position;
        uint32_t line_end = start.offset + start.length < end ? start.offset + start.length : end;
        text_format(&writer->text, "%*s", at > start.offset ? writer->indent : 0, "");
        text_append(&writer->text, line, line_end - at);
        text_add_byte(&writer->text, '\n');
        at = line_end + 1;
    }
}

void write_code(struct writer *writer, struct place code)
{
    code = is_somewhere(code) ? trimmed(writer->source, code) : code;
    if (code.length == 0)
        return;
    write_code_lines(writer, code);
    if (source_at(writer->source, code)[code.length - 1] == '\\')
        text_add_byte(&writer->text, '\n');
    if (writer->file_name)
        write_line_directive(writer, lines_so_far(writer) + 2, writer->file_name);
}

const char *type_for(uint32_t largest)
{
    return largest <= UINT8_MAX    ? "unsigned char"
           : largest <= UINT16_MAX ? "unsigned short"
                                   : "unsigned";
}

uint32_t largest_of(struct sequence numbers)
{
    uint32_t largest = 0;
    for (size_t i = 0; i < numbers.count; i++)
        largest = numbers.items[i] > largest ? numbers.items[i] : largest;
    return largest;
}

/* Tables are most of a large scanner, and printf would take most of the time to write them. */
void write_numbers(struct writer *writer, struct sequence numbers)
{
    size_t width = 3;
    for (uint32_t rest = largest_of(numbers); rest >= 10; rest /= 10)
        width++;
    size_t in_line = (size_t)(LINE_WIDTH - writer->indent) / width / 4 * 4;
    for (size_t first = 0; first < numbers.count; first += in_line) {
        char line[LINE_WIDTH + LONGEST_NUMBER];
        char *end = line + writer->indent - 1;
        memset(line, ' ', sizeof line);
        for (size_t i = first; i < first + in_line && i < numbers.count; i++) {
            char *digit = (end += width) - 1;
            *digit = ',';
            uint32_t rest = numbers.items[i];
            do
                *--digit = (char)('0' + rest % 10);
            while ((rest /= 10) > 0);
        }
        *end++ = '\n';
        text_append(&writer->text, line, (size_t)(end - line));
    }
}

void write_array(struct writer *writer, const char *type, const char *name, struct sequence numbers)
{
    write_line(writer, "static const %s %s[%zu] = {", type ? type : type_for(largest_of(numbers)),
               name, numbers.count);
    writer->indent += 4;
    write_numbers(writer, numbers);
    writer->indent -= 4;
    write_line(writer, "};");
}
