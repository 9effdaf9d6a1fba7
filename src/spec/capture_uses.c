#include "spec/capture_uses.h"

#include <string.h>

#include "support/suggest.h"

/* The rules that share one action. */
struct group {
    struct rule *const *rules;
    size_t count;
};

static void check_name(struct arena *arena, const struct spec *spec, struct group group,
                       struct place place, struct diagnostics *diagnostics)
{
    const char *name = arena_string(arena, source_at(spec->source, place), place.length);
    struct suggestion suggestion = {.written = name};
    for (size_t i = 0; i < group.count; i++) {
        const name_vector *captures = &group.rules[i]->captures;
        for (size_t k = 0; k < captures->count; k++) {
            if (strcmp(captures->items[k], name) == 0)
                return;
            suggestion_consider(&suggestion, captures->items[k]);
        }
    }
    report_error(diagnostics, place, "%s capture named '%s'%s",
                 group.count == 1 ? "this rule has no" : "the rules of this action have no", name,
                 suggestion_text(arena, &suggestion));
}

/* Preprocessor lines are skipped, since a name there may be a macro's parameter. */
static void check_action(struct arena *arena, const struct spec *spec, struct group group,
                         struct diagnostics *diagnostics)
{
    for (const struct lexeme *at = group.rules[group.count - 1]->action.facts->lexemes;
         at->kind != CODE_END; at++) {
        if (at->is_in_directive || !lexeme_is(at, "yycapture") || !lexeme_is(at + 1, "("))
            continue;
        if (at[2].kind == CODE_NAME)
            check_name(arena, spec, group, at[2].place, diagnostics);
        else if (at[2].kind == CODE_STRING)
            report_error(diagnostics, at[2].place,
                         "yycapture takes a capture's name without quotes");
    }
}

void check_capture_uses(struct arena *arena, const struct spec *spec,
                        struct diagnostics *diagnostics)
{
    for (size_t first = 0, i = 0; i < spec->written_rules.count; i++) {
        if (spec->written_rules.items[i]->shares_next_action)
            continue;
        struct group group = {spec->written_rules.items + first, i + 1 - first};
        check_action(arena, spec, group, diagnostics);
        first = i + 1;
    }
}
