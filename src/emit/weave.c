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
    size_t depth;        /* open[0] stands for the whole file */
    const char *heading; /* the file's opening comment, while that waits for the first code */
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
    if (skip_mark(at, "(")) {
        bool value = evaluate(loom, at);
        skip_mark(at, ")");
        return value;
    }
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

static bool is_new(struct loom *loom, const char *name, size_t length)
{
    uint32_t count = loom->included.count;
    return intern_word(&loom->included, name, length) == count;
}

static const char *next_line(const char *line)
{
    return strchr(line, '\n') + 1;
}

/* What a file includes comes first, so its opening comment is held back until its own code. */
static void write_heading(struct loom *loom, struct file_state *file, bool comment_follows)
{
    if (!file->heading)
        return;
    write_gap(loom->writer);
    for (const char *line = file->heading; line < strstr(file->heading, "*/");
         line = next_line(line))
        copy_line(loom, line, 0);
    if (comment_follows)
        write_gap(loom->writer);
    file->heading = NULL;
}

static void print_part(struct loom *loom, struct file_state *file, const char *name)
{
    const struct printer *printer = loom->printers;
    while (printer->name && strcmp(printer->name, name) != 0)
        printer++;
    if (!printer->name)
        report_bug("an unknown printer", name);
    if (!is_new(loom, name, strlen(name)))
        return;
    write_heading(loom, file, false);
    printer->print(loom->writer, loom->plan);
}

/* Returns true if the line is an #include that is not copied. */
static bool follow_include(struct loom *loom, struct file_state *file, const char *line)
{
    if (starts_with(line, "#include <stddef.h>"))
        return !is_new(loom, line, strcspn(line, "\n"));
    if (!starts_with(line, "#include \"") && !starts_with(line, "#include MUNCH_GENERATED("))
        return false;
    const char *start = line + strcspn(line, "\"(") + 1;
    const char *name = arena_string(loom->writer->text.arena, start, strcspn(start, "\")"));
    if (start[-1] == '(')
        print_part(loom, file, name);
    else
        weave(loom, name);
    return true;
}

/* Returns the last line of an absent function's prototype or definition, if one starts here. */
static const char *end_of_absent(const struct loom *loom, const char *line)
{
    const char *end = line + strcspn(line, "(\n"), *name = end;
    if (!is_word_part(*line) || *end != '(')
        return NULL;
    while (name > line && is_word_part(name[-1]))
        name--;
    for (size_t i = 0; i < loom->absent.count; i++) {
        const struct absence *absence = &loom->absent.items[i];
        if (!starts_with(name, absence->function) || name + strlen(absence->function) != end)
            continue;
        char last = strchr(line, '\n')[-1];
        if (last == ';')
            return absence->keeps_prototype ? NULL : line;
        return last == '}' ? line : strstr(line, "\n}\n") + 1;
    }
    return NULL;
}

/* A step that a feature's "no_" twin defines to do nothing is left out, with each call of it. */
static bool is_empty_step(struct loom *loom, const char *file_name, const char *line)
{
    static const char define[] = "#define ", nothing[] = " ((void)0)\n";
    if (strstr(file_name, "/no_") && starts_with(line, define) &&
        starts_with(strchr(line, ')') ? strchr(line, ')') + 1 : "", nothing)) {
        line += strlen(define);
        PUSH(loom->writer->text.arena, &loom->empty_steps,
             arena_string(loom->writer->text.arena, line, word_length(line)));
        return true;
    }
    line += strspn(line, " ");
    if (starts_with(line, "if (") && strstr(line, ") yy_") &&
        strstr(line, ") yy_") < next_line(line))
        line = strstr(line, ") yy_") + strlen(") ");
    for (size_t i = 0; i < loom->empty_steps.count; i++)
        if (starts_with(line, loom->empty_steps.items[i]) &&
            line[strlen(loom->empty_steps.items[i])] == '(')
            return true;
    return false;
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
    const char *line = found->text;
    if (starts_with(line, "#pragma once\n")) {
        if (!is_new(loom, name, strlen(name)))
            return;
        line = next_line(line);
        file.heading = starts_with(line, "/*") ? line : NULL;
        line = file.heading ? next_line(strstr(line, "*/")) : line;
    }
    for (; *line; line = next_line(line)) {
        if (follow_conditional(loom, &file, line) || !file.open[file.depth].is_writing ||
            starts_with(line, "//") || follow_include(loom, &file, line) ||
            is_empty_step(loom, name, line))
            continue;
        const char *last_absent = end_of_absent(loom, line);
        if (last_absent) {
            line = last_absent;
        } else if (*line == '\n') {
            write_gap(writer);
        } else {
            write_heading(loom, &file, starts_with(line, "/*"));
            copy_line(loom, line, file.indent);
            bool continues_macro = line > found->text + 1 && line[-2] == '\\';
            if (!continues_macro)
                follow_nesting(writer, line, file.indent);
            join_short_function(writer);
        }
    }
    writer->indent = file.indent;
}
