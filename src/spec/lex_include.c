/* %include. The file's text goes into the source after the line, and is read as what comes next. */
#include "spec/lexer.h"

/* Among the rules, flex reads %include as a pattern. So it stays a pattern if an action follows it,
 * and is a directive only if a file name follows, with quotes, angle brackets or neither. */
static bool is_at_file_name(const struct reader *reader)
{
    const char *text = reader->text + reader->at;
    size_t length = strcspn(text, " \t\n;({");
    bool is_one_word = text[length + strspn(text + length, " \t")] == '\n';
    return *text == '"' || *text == '<' ||
           (is_one_word && memchr(text, '.', length) && !starts_with(text, "/*") &&
            !starts_with(text, "//"));
}

/* Reads the rest of the line. NOWHERE after an error. */
static struct place read_file_name(struct reader *reader)
{
    struct place opening = {reader->at, 1};
    struct place name = {reader->at + 1, 0};
    if (take(reader, "\""))
        name.length = (uint32_t)strcspn(reader->text + reader->at, "\"\n");
    reader->at += name.length;
    if (name.length == 0 || !take(reader, "\"")) {
        report_error(reader->diagnostics, opening,
                     "%%include needs a file's name in double quotes, as in %%include \"names.l\"");
        return NOWHERE;
    }
    for (skip_blanks(reader); is_at_comment(reader); skip_blanks(reader))
        read_comment(reader);
    if (reader->mode == MODE_END || take(reader, "\n"))
        return name;
    report_error(reader->diagnostics, (struct place){reader->at, 1},
                 "%%include takes one file, and stands on a line of its own");
    return NOWHERE;
}

static bool include(struct reader *reader, struct place name)
{
    if (!reader->includer) {
        report_error(reader->diagnostics, name, "there are no files to include here");
        return false;
    }
    bool is_included = reader->includer->include(reader->includer->context, name, reader->at);
    reader->text = reader->source->text.bytes;
    reader->end = (uint32_t)reader->source->text.length;
    return is_included;
}

bool take_include(struct reader *reader)
{
    uint32_t start = reader->at;
    if (!take(reader, "%include") || is_word_part(peek(reader, 0))) {
        reader->at = start;
        return false;
    }
    bool has_blank = is_blank(peek(reader, 0));
    skip_blanks(reader);
    if (reader->mode == MODE_RULES && !(has_blank && is_at_file_name(reader))) {
        reader->at = start;
        return false;
    }
    /* Without the file's text, more errors would only follow from this one. */
    struct place name = read_file_name(reader);
    if (!is_somewhere(name) || reader->mode == MODE_END || !include(reader, name))
        reader->mode = MODE_END;
    return true;
}
