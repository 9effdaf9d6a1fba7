#include "emit/writer.h"

#include <string.h>

#include "support/ascii.h"
#include "support/quote.h"

enum { LONGEST_ALIGNED = 10000 };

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

/* Where the line starts that ends just before this offset. */
static size_t line_before(const struct text *text, size_t offset)
{
    for (offset -= offset > 0; offset > 0 && text->bytes[offset - 1] != '\n';)
        offset--;
    return offset;
}

static bool ends_with_at(const struct text *text, size_t end, const char *ending)
{
    return end >= strlen(ending) && starts_with(text->bytes + end - strlen(ending), ending);
}

static void cut_out(struct text *text, size_t offset, size_t count)
{
    memmove(text->bytes + offset, text->bytes + offset + count, text->length - offset - count);
    text->length -= count;
}

void join_short_function(struct writer *writer)
{
    enum { INDENT = 4 };
    struct text *text = &writer->text;
    size_t last = line_before(text, text->length), body = line_before(text, last);
    size_t head = line_before(text, body);
    if (head < writer->counted_length + 2)
        return;
    if (ends_with_at(text, text->length, ") {\n}\n")) {
        cut_out(text, last - 1, 1);
        return;
    }
    if (text->bytes[last] == '}' && is_word_part(text->bytes[head]) &&
        ends_with_at(text, body, ") {\n") && text->length - head <= LINE_WIDTH + INDENT + 1) {
        text->bytes[last - 1] = text->bytes[body - 1] = ' ';
        cut_out(text, body, INDENT);
        last = head;
    }
    if (ends_with_at(text, text->length, "; }\n") && ends_with_at(text, last, "; }\n\n"))
        cut_out(text, last - 1, 1);
}

static void write_line_directive(struct writer *writer, size_t line, const char *file)
{
    text_format(&writer->text, "#line %zu ", line ? line : 1);
    quote_file_name(&writer->text, file);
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

void return_to_own_lines(struct writer *writer)
{
    writer->borrowed.file = NULL;
    if (writer->file_name)
        write_line_directive(writer, lines_so_far(writer) + 2, writer->file_name);
}

void move_to_line_of(struct writer *writer, struct place place)
{
    struct position position = source_position(writer->source, place);
    size_t lines = lines_so_far(writer);
    if (writer->file_name &&
        (position.file != writer->borrowed.file ||
         position.line != writer->borrowed.line + (lines - writer->borrowed_at))) {
        write_line_directive(writer, position.line, position.file);
        writer->borrowed = position;
        writer->borrowed_at = lines + 1;
    }
}

/* Code that runs through several files, or past a #line, needs a directive for each. */
static void write_code_lines(struct writer *writer, const char *lead, struct place code)
{
    for (uint32_t at = code.offset, end = code.offset + code.length; at < end;) {
        const char *line = writer->source->text.bytes + at;
        struct place start = source_line(writer->source, (struct place){at, 0});
        move_to_line_of(writer, start);
        uint32_t line_end = start.offset + start.length < end ? start.offset + start.length : end;
        text_format(&writer->text, "%*s%s", at > start.offset ? writer->indent : 0, "",
                    at == code.offset ? lead : "");
        text_append(&writer->text, line, line_end - at);
        text_add_byte(&writer->text, '\n');
        at = line_end + 1;
    }
}

void write_code(struct writer *writer, struct place code)
{
    write_code_after(writer, "", code);
}

void write_code_after(struct writer *writer, const char *lead, struct place code)
{
    code = is_somewhere(code) ? trimmed(writer->source, code) : code;
    if (code.length == 0)
        return;
    write_code_lines(writer, lead, code);
    if (source_at(writer->source, code)[code.length - 1] == '\\')
        text_add_byte(&writer->text, '\n');
    return_to_own_lines(writer);
}

const char *type_for(uint32_t largest)
{
    return largest <= UINT8_MAX    ? "unsigned char"
           : largest <= UINT16_MAX ? "unsigned short"
                                   : "unsigned";
}

static uint32_t largest_of(struct sequence numbers)
{
    uint32_t largest = 0;
    for (size_t i = 0; i < numbers.count; i++)
        largest = numbers.items[i] > largest ? numbers.items[i] : largest;
    return largest;
}

static size_t digit_count(uint32_t number)
{
    size_t count = 1;
    for (; number >= 10; number /= 10)
        count++;
    return count;
}

/* Tables are most of a large scanner, and printf would take most of the time to write them. Those
 * that are too long to read are not set in columns, which halves their text. */
void write_numbers(struct writer *writer, struct sequence numbers)
{
    size_t widest = digit_count(largest_of(numbers)) + 2;
    bool has_columns = numbers.count <= LONGEST_ALIGNED;
    size_t margin =
        writer->indent > 0 && writer->indent < LINE_WIDTH / 2 ? (size_t)writer->indent - 1 : 0;
    size_t in_line = has_columns ? (LINE_WIDTH - 1 - margin) / widest / 4 * 4 : LINE_WIDTH;
    for (size_t i = 0; i < numbers.count;) {
        char line[LINE_WIDTH + 1];
        size_t length = margin;
        memset(line, ' ', sizeof line);
        for (size_t last = i + in_line;
             i < last && i < numbers.count && length + widest <= LINE_WIDTH; i++) {
            uint32_t rest = numbers.items[i];
            length += has_columns ? widest : digit_count(rest) + 1 + (length == margin);
            char *digit = &line[length - 1];
            *digit = ',';
            do
                *--digit = (char)('0' + rest % 10);
            while ((rest /= 10) > 0);
        }
        line[length] = '\n';
        text_append(&writer->text, line, length + 1);
    }
}

void write_row(struct writer *writer, const char *note, struct sequence numbers)
{
    write_line(writer, note ? "    { /* %s */" : "    {", note);
    writer->indent += 8;
    write_numbers(writer, numbers);
    writer->indent -= 8;
    write_line(writer, "    },");
}

void write_array(struct writer *writer, const char *type, const char *name, struct sequence numbers)
{
    const char *head =
        format_string(writer->text.arena, "static const %s %s[%zu] = {",
                      type ? type : type_for(largest_of(numbers)), name, numbers.count);
    /* C fills the rest with zeros. */
    while (numbers.count > 1 && numbers.items[numbers.count - 1] == 0)
        numbers.count--;
    if (strlen(head) + numbers.count * (digit_count(largest_of(numbers)) + 2) <= LINE_WIDTH) {
        struct text all = {.arena = writer->text.arena};
        for (size_t i = 0; i < numbers.count; i++)
            text_format(&all, i > 0 ? ", %u" : "%u", numbers.items[i]);
        write_line(writer, "%s%s};", head, text_string(&all));
        return;
    }
    write_line(writer, "%s", head);
    writer->indent += 4;
    write_numbers(writer, numbers);
    writer->indent -= 4;
    write_line(writer, "};");
}
