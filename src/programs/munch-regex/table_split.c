#include "programs/munch-regex/table_split.h"

#include <string.h>

#include "programs/munch-regex/table_text.h"
#include "support/ascii.h"

/* A list such as A, B goes on after each comma. */
static size_t word_length(const char *text)
{
    size_t length = item_length(text);
    while (text[length] == ',') {
        length += 1 + strspn(text + length + 1, " ");
        length += item_length(text + length);
    }
    return length;
}

place_vector split_row(struct automaton_reader *reader, struct place line)
{
    const char *text = text_of_place(reader, line);
    place_vector words = {0};
    for (uint32_t at = 0; at < line.length;) {
        size_t blanks = strspn(text + at + 1, " \t");
        if (text[at] == '|' && blanks > 0 && text[at + 1 + blanks] == '|' && words.count > 0)
            PUSH(reader->query->arena, &words, (struct place){line.offset + at + 1, 0});
        uint32_t gap = (uint32_t)gap_length(text + at);
        uint32_t length = gap ? 0 : (uint32_t)word_length(text + at);
        if (length > 0)
            PUSH(reader->query->arena, &words, (struct place){line.offset + at, length});
        at += gap + length;
    }
    return words;
}

static struct place trimmed(const struct source *source, struct place field)
{
    for (; field.length > 0 && is_space(*source_at(source, field)); field.length--)
        field.offset++;
    while (field.length > 0 && is_space(source_at(source, field)[field.length - 1]))
        field.length--;
    return field;
}

/* Splits at each separator that is outside quotes, and outside the brackets that can open. */
static place_vector split_fields(struct automaton_reader *reader, struct place line, char separator,
                                 const char *openings)
{
    const struct source *source = &reader->query->source;
    const char *text = source_at(source, line);
    place_vector fields = {0};
    bool is_quoted = false;
    for (uint32_t at = 0, start = 0, depth = 0; at <= line.length; at++) {
        if (at == line.length || (text[at] == separator && depth == 0 && !is_quoted)) {
            PUSH(reader->query->arena, &fields,
                 trimmed(source, (struct place){line.offset + start, at - start}));
            start = at + 1;
        } else if (text[at] == '"') {
            is_quoted = !is_quoted;
        } else if (!is_quoted && strchr(openings, text[at])) {
            depth++;
        } else if (!is_quoted && strchr("}])", text[at]) && depth > 0) {
            depth--;
        }
    }
    return fields;
}

/* A spreadsheet quotes any cell that holds its separator, and may quote the others. */
static struct place without_quotes(const struct source *source, struct place field)
{
    const char *text = source_at(source, field);
    bool is_quoted = field.length >= 2 && text[0] == '"' && text[field.length - 1] == '"';
    return is_quoted ? (struct place){field.offset + 1, field.length - 2} : field;
}

/* In "p,q  p,r  s,q" the commas are within the cells, as the blanks between two names show. */
static bool is_separated_by(struct automaton_reader *reader, struct place line, char separator)
{
    place_vector fields = split_fields(reader, line, separator, "{[(");
    for (size_t i = 0; i < fields.count; i++) {
        const char *name = after_marks(text_of_place(reader, fields.items[i]), &(struct marks){0});
        if (*after_marks(name + word_length(name), &(struct marks){0}))
            return false;
    }
    return fields.count > 1;
}

char find_separator(struct automaton_reader *reader, const place_vector *lines)
{
    /* A table with no columns has only names, which may hold anything. */
    if (lines->count < 2 ||
        is_table_heading(text_of_place(reader, trimmed(&reader->query->source, lines->items[0]))))
        return 0;
    for (const char *separator = ";,"; *separator; separator++) {
        size_t row = 1;
        while (row < lines->count && is_separated_by(reader, lines->items[row], *separator))
            row++;
        if (row == lines->count)
            return *separator;
    }
    return 0;
}

place_vector split_cells(struct automaton_reader *reader, struct place line)
{
    if (!reader->separator)
        return split_row(reader, line);
    place_vector cells = split_fields(reader, line, reader->separator, "{[(");
    for (size_t i = 0; i < cells.count; i++)
        cells.items[i] = without_quotes(&reader->query->source, cells.items[i]);
    return cells;
}

static void add_words(struct automaton_reader *reader, struct place field, place_vector *words)
{
    const char *text = text_of_place(reader, field);
    for (uint32_t at = 0; at < field.length; at += (uint32_t)gap_length(text + at)) {
        uint32_t start = at;
        while (at < field.length && gap_length(text + at) == 0)
            at++;
        if (at > start)
            PUSH(reader->query->arena, words, (struct place){field.offset + start, at - start});
    }
}

place_vector split_symbols(struct automaton_reader *reader, struct place line)
{
    place_vector words = {0};
    if (!reader->separator) {
        add_words(reader, line, &words);
        return words;
    }
    place_vector fields = split_fields(reader, line, reader->separator, "");
    for (size_t i = 0; i < fields.count; i++)
        add_words(reader, without_quotes(&reader->query->source, fields.items[i]), &words);
    return words;
}
