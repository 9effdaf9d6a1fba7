#include "emit/weave.h"

#include <string.h>

#include "emit/runtime_files.h"
#include "emit/weave_words.h"
#include "support/ascii.h"

struct file_state {
    int indent;
    struct conditionals conditionals;
    const char *heading; /* the file's opening comment, while that waits for the first code */
};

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
        report_runtime_bug("an unknown printer", name);
    if (!is_new(loom, name, strlen(name)))
        return;
    write_heading(loom, file, false);
    printer->print(loom->writer, loom->plan);
}

/* Returns true if the line is an #include that is not copied. */
static bool follow_include(struct loom *loom, struct file_state *file, const char *line)
{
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

/* Returns true if the line says which part of the features is to be pasted; see feature_list.h. */
static bool follow_part(struct loom *loom, const char *line)
{
    static const char define[] = "#define MUNCH_PART ";
    if (starts_with(line, define))
        loom->part = line + strlen(define);
    else if (starts_with(line, "#undef MUNCH_PART"))
        loom->part = NULL;
    else
        return false;
    return true;
}

/* What is included inside a block is indented as that block. */
static void follow_nesting(struct writer *writer, const char *line, int file_indent)
{
    int indent = (int)strspn(line, " ");
    bool opens = line[strcspn(line, "\n") - 1] == '{' && !strstr(line, "extern \"C\"");
    if (opens || line[indent] == '}')
        writer->indent = file_indent + indent + (opens ? 4 : 0);
}

const char *runtime_text(const char *name)
{
    const struct runtime_file *found = runtime_files;
    while (found->name && strcmp(found->name, name) != 0)
        found++;
    if (!found->name)
        report_runtime_bug("an unknown file", name);
    return found->text;
}

void weave(struct loom *loom, const char *name)
{
    const char *text = runtime_text(name);
    struct writer *writer = loom->writer;
    struct file_state file = {.indent = writer->indent, .conditionals.open[0].is_writing = true};
    bool may_have_heading = false;
    for (const char *line = text; *line; line = next_line(line)) {
        if (follow_conditional(loom, &file.conditionals, line) || !is_writing(&file.conditionals) ||
            starts_with(line, "//") || follow_part(loom, line))
            continue;
        if (starts_with(line, "#pragma once")) {
            if (!is_new(loom, name, strlen(name)))
                break;
            may_have_heading = true;
            continue;
        }
        if (may_have_heading && starts_with(line, "/*")) {
            file.heading = line;
            line = strstr(line, "*/");
        } else if (*line == '\n') {
            write_gap(writer);
        } else if (!follow_include(loom, &file, line)) {
            write_heading(loom, &file, starts_with(line, "/*"));
            copy_line(loom, line, file.indent);
            bool continues_macro = line > text + 1 && line[-2] == '\\';
            if (!continues_macro)
                follow_nesting(writer, line, file.indent);
            join_short_function(writer);
        }
        may_have_heading = false;
    }
    writer->indent = file.indent;
}
