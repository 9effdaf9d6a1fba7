#include "emit/weave_words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/ascii.h"

_Noreturn void report_runtime_bug(const char *what, const char *where)
{
    fprintf(stderr, "munch: internal error: %s in the runtime at '%.40s'\n", what, where);
    abort();
}

size_t word_length(const char *text)
{
    size_t length = 0;
    while (is_word_part(text[length]))
        length++;
    return length;
}

static const char *value_of(const struct loom *loom, const char *word, size_t length)
{
    if (!starts_with(word, "MUNCH_") && !starts_with(word, "yy"))
        return NULL;
    for (size_t i = loom->symbols.count; i-- > 0;) {
        const struct symbol *symbol = &loom->symbols.items[i];
        if (symbol->name[0] == word[0] && strncmp(symbol->name, word, length) == 0 &&
            symbol->name[length] == '\0')
            return symbol->value;
    }
    if (word[0] == 'M')
        report_runtime_bug("an unknown name", word);
    return NULL;
}

static bool skip_mark(const char **at, const char *mark)
{
    *at += strspn(*at, " ");
    bool is_there = starts_with(*at, mark);
    *at += is_there ? strlen(mark) : 0;
    return is_there;
}

static bool evaluate(const struct loom *loom, const char **at);

static bool is_current_part(const struct loom *loom, const char **at)
{
    const char *part = loom->part ? loom->part : "MUNCH_CODE", *word = *at;
    *at += word_length(word);
    return value_of(loom, part, word_length(part)) == value_of(loom, word, word_length(word));
}

static bool evaluate_operand(const struct loom *loom, const char **at)
{
    if (skip_mark(at, "MUNCH_PART == "))
        return is_current_part(loom, at);
    if (skip_mark(at, "!"))
        return !evaluate_operand(loom, at);
    if (skip_mark(at, "(")) {
        bool value = evaluate(loom, at);
        skip_mark(at, ")");
        return value;
    }
    /* A word may have an argument, as MUNCH_KEEPS(yyalloc) does. */
    size_t length = word_length(*at);
    length = (*at)[length] == '(' ? strcspn(*at, ")") + 1 : length;
    const char *value = value_of(loom, *at, length);
    if (!value)
        report_runtime_bug("a condition that mixes flags with C", *at);
    *at += length;
    return value[0] == '1';
}

static bool evaluate(const struct loom *loom, const char **at)
{
    bool any = false;
    do {
        bool all = evaluate_operand(loom, at);
        while (skip_mark(at, "&&"))
            all &= evaluate_operand(loom, at);
        any |= all;
    } while (skip_mark(at, "||"));
    return any;
}

static void choose_branch(const struct loom *loom, struct conditionals *file, const char *condition)
{
    struct conditional *current = &file->open[file->depth];
    current->is_writing = !current->was_taken && file->open[file->depth - 1].is_writing &&
                          (!condition || evaluate(loom, &condition));
    current->was_taken |= current->is_writing;
}

bool follow_conditional(const struct loom *loom, struct conditionals *file, const char *line)
{
    struct conditional *current = &file->open[file->depth];
    if (starts_with(line, "#if")) {
        if (++file->depth == DEEPEST_CONDITION)
            report_runtime_bug("conditions nested too deep", line);
        bool is_ours =
            starts_with(line, "#if ") && starts_with(line + 3 + strspn(line + 3, " !("), "MUNCH_");
        current[1] = (struct conditional){is_ours, current->is_writing, false};
        if (is_ours)
            choose_branch(loom, file, line + strlen("#if"));
        return is_ours;
    }
    if (starts_with(line, "#endif"))
        return file->open[file->depth--].is_ours;
    if (!current->is_ours || !starts_with(line, "#el"))
        return false;
    choose_branch(loom, file, starts_with(line, "#elif") ? line + strlen("#elif") : NULL);
    return true;
}

/* Writes a word's value with the spacing that a person would give it, and returns what follows. */
static const char *substitute(struct text *out, size_t line_start, const char *word,
                              const char *value)
{
    const char *rest = word + word_length(word);
    size_t length = strlen(value);
    if ((length == 0 || value[0] == ',') && out->length > line_start &&
        out->bytes[out->length - 1] == ' ')
        out->length--;
    text_add(out, value);
    bool hugs_next =
        length == 0 ? out->length == line_start : strchr("*&", value[length - 1]) != NULL;
    return rest + (hugs_next && *rest == ' ');
}

void copy_line(const struct loom *loom, const char *line, int indent)
{
    struct text *out = &loom->writer->text;
    text_format(out, "%*s", *line == '#' ? 0 : indent, "");
    size_t start = out->length;
    while (*line != '\n') {
        size_t length = is_word_part(*line) ? word_length(line) : 1;
        const char *value = value_of(loom, line, length);
        if (!value)
            text_append(out, line, length);
        line = value ? substitute(out, start, line, value) : line + length;
    }
    /* A line that was one word, and that has no value here, leaves nothing behind. */
    text_add_byte(out, '\n');
    const char *written = text_string(out) + start;
    if (strcmp(written + strspn(written, " ;"), "\n") == 0)
        out->length = start - (size_t)indent;
}
