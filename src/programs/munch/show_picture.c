/* munch --dot */
#include <stdlib.h>

#include "analysis/wording.h"
#include "automata/dot.h"
#include "programs/common/stream.h"
#include "programs/munch/load.h"
#include "programs/munch/questions.h"
#include "regex/print_set.h"

/* The start of a line gets an arrow of its own only in a condition that has a rule with ^. */
static const char *const *name_starts(struct arena *arena, const struct spec *spec,
                                      const struct nfa *nfa)
{
    const char **names = NEW_ARRAY(arena, const char *, nfa->starts.count);
    for (size_t i = 0; i < spec->conditions.count; i++) {
        size_t inside = start_index(i, false), anchored = start_index(i, true);
        names[inside] = spec->conditions.items[i].name;
        if (nfa->starts.items[anchored].count > nfa->starts.items[inside].count)
            names[anchored] = format_string(arena, "%s ^", names[inside]);
    }
    return names;
}

/* The automaton does not read the character that a lookahead tests, so the name shows it. */
static const char *with_lookahead(struct arena *arena, const char *name,
                                  const struct pattern *pattern, enum encoding encoding)
{
    if (pattern->lookahead == LOOKAHEAD_NONE)
        return name;
    struct text set = {.arena = arena};
    print_set(&set, pattern->lookahead_set, encoding);
    return format_string(arena, "%s (?%c%s)", name, pattern->lookahead == LOOKAHEAD_IN ? '=' : '!',
                         text_string(&set));
}

static struct legend legend_of(struct arena *arena, const struct spec *spec, const struct nfa *nfa)
{
    struct c_names c_names = find_c_names(arena, spec);
    const char **rule_names = NEW_ARRAY(arena, const char *, spec->rules.count);
    const char *const **capture_names = NEW_ARRAY(arena, const char *const *, spec->rules.count);
    for (size_t number = 1; number < spec->rules.count; number++) {
        const struct rule *rule = spec->rules.items[number];
        rule_names[number] = with_lookahead(arena, rule_name(arena, spec, &c_names, rule),
                                            &rule->pattern, nfa->encoding);
        capture_names[number] = rule->captures.items;
    }
    return (struct legend){
        .start_names = name_starts(arena, spec, nfa),
        .rule_names = rule_names,
        .capture_names = capture_names,
        .faint_rule = spec_default_rule(spec),
    };
}

int show_picture(struct arena *arena, const struct command *command)
{
    struct loaded_spec *loaded =
        load_spec(arena, command, command->files.items, command->files.count);
    const struct machine *machine = loaded->machine;
    struct text out = {.arena = arena};
    if (machine) {
        struct legend legend = legend_of(arena, loaded->spec, &machine->nfa);
        if (command->picture == PICTURE_NFA)
            draw_nfa(&out, &machine->nfa, &legend);
        else
            draw_dfa(&out, command->picture == PICTURE_DFA ? &machine->dfa : &machine->minimal,
                     &legend);
    }
    return finish_stream(&out, &loaded->diagnostics) ? EXIT_SUCCESS : EXIT_FAILURE;
}
