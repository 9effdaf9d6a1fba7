#include "spec/parallel_actions.h"

struct trace {
    struct place place;
    const char *deed; /* NULL if the code leaves none */
};

static struct trace first_trace(const struct spec *spec, const struct code_facts *code)
{
    static const struct {
        effect_set effects;
        const char *deed;
    } deeds[] = {
        {NESTS_TOO_DEEPLY, "nests macros too deeply to check"},
        {USES_SCAN, "uses what only a single scan knows"},
        {CALLS, "calls a function or a macro"},
        {STORES, "changes a variable"},
    };
    for (const struct lexeme *at = code->lexemes; at->kind != CODE_END; at++) {
        effect_set effects = at->is_in_directive ? 0 : effects_at(&spec->code, at);
        for (size_t i = 0; i < COUNT_OF(deeds); i++)
            if (effects & deeds[i].effects)
                return (struct trace){at->place, deeds[i].deed};
    }
    return (struct trace){NOWHERE, NULL};
}

void check_parallel_actions(const struct spec *spec, struct diagnostics *diagnostics)
{
    for (size_t i = 0; i < spec->code.pieces.count; i++) {
        const struct code_facts *code = spec->code.pieces.items[i];
        if (!(code->section & (IN_ENTRY | BETWEEN_RULES)))
            continue;
        struct trace trace = first_trace(spec, code);
        if (trace.deed)
            report_error(diagnostics, trace.place,
                         "this code among the rules %s, which %%option parallel does not allow",
                         trace.deed);
    }
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        struct trace trace = first_trace(spec, rule->action.facts);
        if (trace.deed && !rule->shares_next_action)
            report_error(diagnostics, trace.place,
                         "the action of %.*s %s; under %%option parallel, an action may only "
                         "return and change the start condition",
                         (int)rule->place.length, source_at(spec->source, rule->place), trace.deed);
    }
}
