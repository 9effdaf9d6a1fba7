/* Prints what a spec brings along as it is: its code and its names. */
#include <string.h>

#include "emit/names.h"
#include "emit/printers.h"
#include "support/ascii.h"
#include "support/quote.h"

enum { LONGEST_COMMENT = 60 };

const char *pattern_comment(const struct plan *plan, const struct rule *rule)
{
    struct text comment = {.arena = plan->arena};
    if (!is_somewhere(rule->place))
        return "the default rule";
    quote_for_comment(&comment, source_at(plan->spec->source, rule->place), rule->place.length,
                      LONGEST_COMMENT);
    return text_string(&comment);
}

void print_banner(struct writer *writer, const struct plan *plan)
{
    const char *file = plan->spec->source->origins.items[0].file;
    struct text name = {.arena = plan->arena};
    file = strrchr(file, '/') ? strrchr(file, '/') + 1 : file;
    quote_for_comment(&name, file, strlen(file), LONGEST_COMMENT);
    write_line(writer, "/* Written by munch %s from %s. Edit that spec, not this file.",
               MUNCH_VERSION, text_string(&name));
    write_line(writer, " * It belongs to the spec's author, with no conditions. */");
    write_gap(writer);
}

void print_renames(struct writer *writer, const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    name_vector names = prefixed_names(plan->arena, plan->spec);
    if (options->cplusplus && names.count > 0)
        PUSH(plan->arena, &names, "yyFlexLexer");
    for (size_t i = 0; options->span && names.count > 0 && i < plan->spec->conditions.count; i++) {
        const char *name =
            format_string(plan->arena, "yy_in_%s", plan->spec->conditions.items[i].name);
        if (spec_mentions(plan->spec, name))
            PUSH(plan->arena, &names, name);
    }
    write_gap(writer);
    for (size_t i = 0; i < names.count; i++) {
        write_line(writer, "#ifndef %s", names.items[i]);
        write_line(writer, "#define %s %s", names.items[i],
                   with_prefix(plan->arena, options, names.items[i]));
        write_line(writer, "#endif");
    }
    for (size_t i = 0; i < options->macros.count; i++)
        write_line(writer, "#define %s", options->macros.items[i]);
    write_gap(writer);
}

void print_conditions(struct writer *writer, const struct plan *plan)
{
    write_gap(writer);
    for (size_t i = 0; i < plan->spec->conditions.count; i++)
        if (is_identifier(plan->spec->conditions.items[i].name))
            write_line(writer, "#define %s %zu", plan->spec->conditions.items[i].name, i);
}

/* A header may give its callers no macro for each condition, so a span has these constants. */
void print_condition_numbers(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    const char *separator = "";
    write_gap(writer);
    text_add(&writer->text, "/* The start conditions. */\nenum {");
    for (size_t i = 0; i < spec->conditions.count; i++, separator = ",")
        if (is_identifier(spec->conditions.items[i].name))
            text_format(&writer->text, "%s\n    %s_in_%s = %zu", separator,
                        options_prefix(&spec->options), spec->conditions.items[i].name, i);
    text_add(&writer->text, "\n};\n");
}

/* The guard lets a scanner include its own header. */
static void print_name_function(struct writer *writer, const struct plan *plan, const char *name)
{
    write_gap(writer);
    write_line(writer, "#ifndef YY_HAS_%s", name);
    write_line(writer, "#define YY_HAS_%s", name);
    write_line(writer, "#if defined __GNUC__ || defined __clang__");
    write_line(writer, "__attribute__((__unused__))");
    write_line(writer, "#endif");
    write_line(writer, "static const char *%s(int yy_number)", name);
    write_line(writer, "{");
    write_line(writer, "    static const char *const yy_names[] = {");
    for (size_t i = 0; i < plan->spec->conditions.count; i++)
        write_line(writer, "        \"%s\",", plan->spec->conditions.items[i].name);
    write_line(writer, "    };");
    write_line(writer, "    return yy_number >= 0 && yy_number < %zu ? yy_names[yy_number] : NULL;",
               plan->spec->conditions.count);
    write_line(writer, "}");
    write_line(writer, "#endif");
}

void print_used_condition_names(struct writer *writer, const struct plan *plan)
{
    if (plan->code.uses_condition_names)
        print_name_function(writer, plan, "yy_condition_name");
}

void print_condition_names(struct writer *writer, const struct plan *plan)
{
    if (plan->code.uses_condition_names || !spec_mentions(plan->spec, "yy_condition_name"))
        print_name_function(writer, plan,
                            with_prefix(plan->arena, &plan->spec->options, "yy_condition_name"));
}

/* Pieces that touch are written as one, so that a macro can go on over several lines. */
static void print_pieces(struct writer *writer, const code_vector *pieces)
{
    for (size_t i = 0; i < pieces->count;) {
        struct place code = pieces->items[i];
        for (i++; i < pieces->count && pieces->items[i].offset == code.offset + code.length; i++)
            code.length += pieces->items[i].length;
        write_code(writer, code);
    }
}

void print_top_code(struct writer *writer, const struct plan *plan)
{
    print_pieces(writer, &plan->spec->top_code);
}

void print_definitions_code(struct writer *writer, const struct plan *plan)
{
    write_gap(writer);
    print_pieces(writer, &plan->spec->definitions_code);
}

void print_entry_code(struct writer *writer, const struct plan *plan)
{
    print_pieces(writer, &plan->spec->entry_code);
}

void print_user_code(struct writer *writer, const struct plan *plan)
{
    write_code(writer, plan->spec->user_code);
}
