/* Keeps the runtime's everyday words out of the way of a program's macros.
 *
 * The engines come before a spec's first section, but after its %top code and after whatever
 * #includes the scanner. A macro named `state` or `text` there would rewrite their variables, so
 * each of those gets an underscore at its end. */
#include <string.h>

#include "emit/printers.h"
#include "spec/code.h"
#include "support/ascii.h"

static bool is_keyword(const struct code_reader *reader, struct code_token token)
{
    static const char *const keywords[] = {
        "break", "case",     "char",     "const",  "continue", "default", "do",     "double",
        "else",  "enum",     "errno",    "extern", "float",    "goto",    "int",    "long",
        "short", "register", "return",   "signed", "sizeof",   "static",  "struct", "typedef",
        "union", "unsigned", "volatile", "void",   "while",    "for",     "if",     "switch",
    };
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (code_token_is(reader, token, keywords[i]))
            return true;
    return false;
}

/* Functions, members and types are the C library's or the interface's, and keep their names. */
static bool is_private(const struct code_reader *reader, struct code_token token)
{
    const char *word = reader->text + token.place.offset, *after = word + token.place.length;
    if (token.kind != CODE_NAME || !is_lower(*word) || starts_with(word, "yy"))
        return false;
    bool is_member = word[-1] == '.' || starts_with(word - 2, "->");
    return !is_member && *after != '(' && !starts_with(after - 2, "_t") && word[-1] != '#' &&
           !is_keyword(reader, token);
}

static bool is_kept_line(const char *line)
{
    line += strspn(line, " ");
    return is_digit(*line) || (*line == '#' && !starts_with(line, "#define"));
}

/* Passes over a struct's members, a table's row or a directive, if the line starts one. */
static const char *skip_kept_text(const char *line)
{
    const char *end = strchr(line, '\n');
    if (starts_with(line, "struct ") && starts_with(end - 2, " {"))
        return strstr(line, "\n}");
    return is_kept_line(line) ? end : line;
}

void begin_private_names(struct writer *writer, const struct plan *plan)
{
    (void)plan;
    writer->private_start = writer->text.length;
}

void end_private_names(struct writer *writer, const struct plan *plan)
{
    size_t start = writer->private_start, length = writer->text.length - start;
    const char *text = arena_string(plan->arena, writer->text.bytes + start - 2, length + 2);
    struct code_reader reader = {text, 2, (uint32_t)length + 2};
    uint32_t copied = reader.at;
    writer->text.length = start;
    while (reader.at < reader.end) {
        if (text[reader.at - 1] == '\n')
            reader.at = (uint32_t)(skip_kept_text(text + reader.at) - text);
        if (is_private(&reader, code_next(&reader))) {
            text_append(&writer->text, text + copied, reader.at - copied);
            text_add_byte(&writer->text, '_');
            copied = reader.at;
        }
    }
    text_append(&writer->text, text + copied, reader.end - copied);
}
