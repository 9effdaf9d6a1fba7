#include "spec/spec.h"

#include <string.h>

#include "spec/code.h"

const char *event_name(enum event event)
{
    static const char *const names[] = {"", "<<EOF>>", "<<INDENT>>", "<<DEDENT>>"};
    return names[event];
}

static void add_names(struct interner *names, struct code_reader reader)
{
    for (struct code_token token; (token = code_next(&reader)).kind != CODE_END;)
        if (token.kind == CODE_NAME)
            intern_word(names, reader.text + token.place.offset, token.place.length);
}

static void add_outer_names(struct spec *spec, const code_vector *code)
{
    for (size_t i = 0; i < code->count; i++)
        add_names(&spec->names_outside_actions, code_open(spec->source, code->items[i]));
}

void spec_index_names(struct arena *arena, struct spec *spec)
{
    spec->names_in_actions.arena = spec->names_outside_actions.arena = arena;
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        add_outer_names(spec, &rule->code_before);
        if (!rule->shares_next_action)
            add_names(&spec->names_in_actions, code_open(spec->source, rule->action.code));
    }
    for (size_t i = 0; i < spec->options.macros.count; i++) {
        const char *macro = spec->options.macros.items[i];
        add_names(&spec->names_outside_actions,
                  (struct code_reader){macro, 0, (uint32_t)strlen(macro)});
    }
    add_outer_names(spec, &spec->top_code);
    add_outer_names(spec, &spec->definitions_code);
    add_outer_names(spec, &spec->entry_code);
    add_names(&spec->names_outside_actions, code_open(spec->source, spec->user_code));
}

bool spec_mentions_outside_actions(const struct spec *spec, const char *name)
{
    return find_name(&spec->names_outside_actions, name) != NOT_FOUND;
}

bool spec_mentions(const struct spec *spec, const char *name)
{
    return find_name(&spec->names_in_actions, name) != NOT_FOUND ||
           spec_mentions_outside_actions(spec, name);
}
