#include <string.h>

#include "spec/build.h"

void apply_option(struct reader *reader, const char *name, const char *value, struct place place)
{
    const char *fault = options_apply(reader->arena, &reader->spec->options, name, value);
    if (fault)
        report_error(reader->diagnostics, place, "%s", fault);
    reader->last_option = place;
    if (strcmp(name, "outfile") == 0)
        reader->spec->outfile_option = place;
    if (strcmp(name, "header-file") == 0 || strcmp(name, "header") == 0)
        reader->spec->header_file_option = place;
}

void declare_condition(struct reader *reader, const char *name, struct place place,
                       bool is_exclusive)
{
    struct spec *spec = reader->spec;
    if (intern_name(&spec->condition_names, name) < spec->conditions.count) {
        report_warning(reader->diagnostics, WARNING_DUPLICATE, place,
                       "the start condition '%s' is declared already", name);
        return;
    }
    PUSH(reader->arena, &spec->conditions,
         (struct condition){.name = name, .place = place, .is_exclusive = is_exclusive});
}

void define(struct reader *reader, struct definition definition)
{
    struct spec *spec = reader->spec;
    uint32_t number = intern_name(&spec->definition_names, definition.name);
    if (number == spec->definitions.count) {
        PUSH(reader->arena, &spec->definitions, definition);
        return;
    }
    report_error(reader->diagnostics, definition.place, "'%s' is defined twice", definition.name);
    report_note(reader->diagnostics, spec->definitions.items[number].place, "first here");
}

void finish_declarations(struct reader *reader)
{
    struct options *options = &reader->spec->options;
    reader->diagnostics->warnings.none = options->no_warnings;
    const char *conflict = options_settle(options);
    if (conflict)
        report_error(reader->diagnostics, reader->last_option, "%s", conflict);
    if (options->array && options->cplusplus) {
        report_warning(reader->diagnostics, WARNING_IGNORED_OPTION, reader->last_option,
                       "in a C++ scanner yytext is a pointer, so %%array is ignored");
        options->array = false;
    }

    number_vector inclusive = {0};
    for (uint32_t i = 0; i < reader->spec->conditions.count; i++)
        if (!reader->spec->conditions.items[i].is_exclusive)
            PUSH(reader->arena, &inclusive, i);
    reader->inclusive_conditions = (struct sequence){inclusive.items, inclusive.count};
}
