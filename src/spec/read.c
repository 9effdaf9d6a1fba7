#include "spec/read.h"

#include "spec/actions.h"
#include "spec/build.h"
#include "spec/capture_uses.h"
#include "spec/kinds.h"
#include "spec/lexer.h"
#include "spec/parallel_actions.h"

static struct reader open_reader(struct arena *arena, struct source *source,
                                 const struct options *options, struct diagnostics *diagnostics)
{
    struct spec *spec = NEW(arena, struct spec);
    spec->source = source;
    spec->options = *options;
    spec->definition_names.arena = spec->condition_names.arena = spec->kind_names.arena = arena;
    spec->user_code = spec->outfile_option = spec->header_file_option = NOWHERE;
    PUSH(arena, &spec->rules, NULL);
    struct reader reader = {
        .arena = arena,
        .source = source,
        .diagnostics = diagnostics,
        .spec = spec,
        .text = source->text.bytes,
        .end = (uint32_t)source->text.length,
        .last_option = NOWHERE,
    };
    declare_condition(&reader, "INITIAL", NOWHERE, false);
    return reader;
}

/* Returns where an action uses REJECT, or NOWHERE if only an option or a macro turns it on. */
static struct place place_of_reject(const struct spec *spec)
{
    for (size_t i = 0; i < spec->written_rules.count; i++)
        if (spec->written_rules.items[i]->action.facts->named & REJECTS)
            return spec->written_rules.items[i]->action.code;
    return NOWHERE;
}

/* Where a header might define it, the compiler has the last word. */
static bool lacks_fatal_error(const struct spec *spec)
{
    return spec->options.no_stdio && !spec->options.span && !spec->code.has_other_header &&
           !code_name_of(&spec->code, "YY_FATAL_ERROR")->is_macro;
}

struct spec *read_spec(struct arena *arena, struct source *source, const struct options *options,
                       const struct includer *includer, struct diagnostics *diagnostics)
{
    size_t earlier_errors = diagnostics->error_count;
    struct reader reader = open_reader(arena, source, options, diagnostics);
    reader.includer = includer;
    if (spec_parse(&reader) != 0 || diagnostics->error_count > earlier_errors)
        return NULL;
    finish_rules(&reader);
    if (diagnostics->error_count > earlier_errors)
        return NULL;
    finish_kinds(&reader);
    study_actions(arena, reader.spec);
    check_kinds(arena, reader.spec, diagnostics);
    check_capture_uses(arena, reader.spec, diagnostics);
    if (reader.spec->options.parallel)
        check_parallel_actions(reader.spec, diagnostics);
    if (lacks_fatal_error(reader.spec))
        report_error(diagnostics, reader.last_option,
                     "nostdio needs a YY_FATAL_ERROR that does not return, since the scanner "
                     "cannot print or exit; define one in the first section");
    if (reader.spec->options.span && reader.spec->uses_reject)
        report_error(diagnostics, place_of_reject(reader.spec),
                     "REJECT cannot be used with %%option span: it allocates memory, which a span "
                     "scanner never does");
    return diagnostics->error_count > earlier_errors ? NULL : reader.spec;
}

const struct rule *read_pattern(struct arena *arena, struct source *source, struct place place,
                                const struct options *options, struct diagnostics *diagnostics)
{
    size_t earlier_errors = diagnostics->error_count;
    struct reader reader = open_reader(arena, source, options, diagnostics);
    reader.mode = MODE_LONE_PATTERN;
    reader.at = place.offset;
    reader.end = place.offset + place.length;
    if (spec_parse(&reader) != 0 || diagnostics->error_count > earlier_errors)
        return NULL;
    return reader.spec->written_rules.items[0];
}

int spec_lex(SPEC_STYPE *value, struct place *place, struct reader *reader)
{
    static int (*const lexers[])(struct reader *, SPEC_STYPE *) = {
        [MODE_DECLARATIONS] = lex_declaration,
        [MODE_OPTIONS] = lex_option,
        [MODE_CONDITION_NAMES] = lex_condition_name,
        [MODE_KIND_NAMES] = lex_kind_name,
        [MODE_RULES] = lex_rule_start,
        [MODE_CONDITIONS] = lex_condition_list,
        [MODE_AFTER_CONDITIONS] = lex_after_conditions,
        [MODE_PATTERN] = lex_pattern,
        [MODE_LONE_PATTERN] = lex_lone_pattern,
        [MODE_END] = lex_end,
    };
    int token = NO_TOKEN;
    while (token == NO_TOKEN) {
        if (reader->has_passed_limit || has_too_many_errors(reader->diagnostics))
            reader->mode = MODE_END;
        reader->token_start = reader->at;
        token = lexers[reader->mode](reader, value);
    }
    *place = token_place(reader);
    reader->previous_token = reader->token;
    reader->previous_place = reader->place;
    reader->token = token;
    reader->place = *place;
    return token;
}
