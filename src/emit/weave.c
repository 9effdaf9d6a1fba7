#include "emit/weave.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "emit/runtime_files.h"
#include "support/ascii.h"

enum { DEEPEST_CONDITION = 16 };

struct conditional {
    bool is_ours; /* the others are left for the C compiler */
    bool is_writing, was_taken;
};

struct file_state {
    int indent;
    struct conditional open[DEEPEST_CONDITION];
    size_t depth; /* open[0] stands for the whole file */
};

/* The runtime is part of munch, so no input can cause this. */
static _Noreturn void report_bug(const char *what, const char *where)
{
    fprintf(stderr, "munch: internal error: %s in the runtime at '%.40s'\n", what, where);
    abort();
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (is_word_part(text[length]))
        length++;
    return length;
}

static const char *value_of(const struct loom *loom, const char *word)
{
    size_t length = word_length(word);
    if (!starts_with(word, "MUNCH_") && !starts_with(word, "yy"))
        return NULL;
    for (size_t i = loom->symbols.count; i-- > 0;) {
        const struct symbol *symbol = &loom->symbols.items[i];
        if (symbol->name[0] == word[0] && strncmp(symbol->name, word, length) == 0 &&
            symbol->name[length] == '\0')
            return symbol->value;
    }
    if (word[0] == 'M')
        report_bug("an unknown name", word);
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

static bool evaluate_operand(const struct loom *loom, const char **at)
{
    if (skip_mark(at, "!"))
        return !evaluate_operand(loom, at);
    if (skip_mark(at, "("))
        return evaluate(loom, at) & skip_mark(at, ")");
    const char *value = value_of(loom, *at);
    if (!value)
        report_bug("a condition that mixes flags with C", *at);
    *at += word_length(*at);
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

static void choose_branch(const struct loom *loom, struct file_state *file, const char *condition)
{
    struct conditional *current = &file->open[file->depth];
    current->is_writing = (!condition || evaluate(loom, &condition)) && !current->was_taken &&
                          file->open[file->depth - 1].is_writing;
    current->was_taken |= current->is_writing;
}

/* Returns true if the line is a conditional of ours, which is not copied. */
static bool follow_conditional(const struct loom *loom, struct file_state *file, const char *line)
{
    struct conditional *current = &file->open[file->depth];
    if (starts_with(line, "#if")) {
        if (++file->depth == DEEPEST_CONDITION)
            report_bug("conditions nested too deep", line);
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
    if (length > 0 && value[length - 1] == '(') {
        text_format(out, "%.*s%.*s", (int)length - 1, value, (int)word_length(rest + 1), rest + 1);
        return rest + word_length(rest + 1) + 2;
    }
    if ((length == 0 || value[0] == ',') && out->length > line_start &&
        out->bytes[out->length - 1] == ' ')
        out->length--;
    text_add(out, value);
    bool hugs_next =
        length == 0 ? out->length == line_start : strchr("*&", value[length - 1]) != NULL;
    return rest + (hugs_next && *rest == ' ');
}

static void copy_line(const struct loom *loom, const char *line, int indent)
{
    struct text *out = &loom->writer->text;
    text_format(out, "%*s", *line == '#' ? 0 : indent, "");
    size_t start = out->length;
    while (*line != '\n') {
        const char *value = value_of(loom, line);
        size_t length = is_word_part(*line) ? word_length(line) : 1;
        if (!value)
            text_append(out, line, length);
        line = value ? substitute(out, start, line, value) : line + length;
    }
    /* A statement that was one word, and that has no value here, leaves no line behind. */
    text_add_byte(out, '\n');
    const char *written = text_string(out) + start;
    if (strcmp(written + strspn(written, " "), ";\n") == 0)
        out->length = start - (size_t)indent;
}

static void include(struct loom *loom, const char *name)
{
    if (!starts_with(name, "generated/")) {
        weave(loom, name);
        return;
    }
    const struct printer *printer = loom->printers;
    while (printer->name && strcmp(printer->name, name + strlen("generated/")) != 0)
        printer++;
    if (!printer->name)
        report_bug("an unknown printer", name);
    printer->print(loom->writer, loom->plan);
}

/* What is included inside a block is indented as that block. */
static void follow_nesting(struct writer *writer, const char *line, int file_indent)
{
    int indent = (int)strspn(line, " ");
    bool opens = line[strcspn(line, "\n") - 1] == '{';
    if (opens || line[indent] == '}')
        writer->indent = file_indent + indent + (opens ? 4 : 0);
}

void weave(struct loom *loom, const char *name)
{
    const struct runtime_file *found = runtime_files;
    while (found->name && strcmp(found->name, name) != 0)
        found++;
    if (!found->name)
        report_bug("an unknown file", name);

    struct writer *writer = loom->writer;
    struct file_state file = {.indent = writer->indent, .open[0].is_writing = true};
    if (file.indent == 0)
        write_gap(writer);
    for (const char *line = found->text; *line; line = strchr(line, '\n') + 1) {
        if (follow_conditional(loom, &file, line) || !file.open[file.depth].is_writing)
            continue;
        if (starts_with(line, "#include \"")) {
            const char *included = strchr(line, '"') + 1;
            include(loom, arena_string(writer->text.arena, included, strcspn(included, "\"")));
        } else if (*line == '\n') {
            write_gap(writer);
        } else {
            copy_line(loom, line, file.indent);
            bool continues_macro = line > found->text + 1 && line[-2] == '\\';
            if (!continues_macro)
                follow_nesting(writer, line, file.indent);
        }
    }
    writer->indent = file.indent;
}
