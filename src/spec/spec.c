#include "spec/spec.h"

#include "spec/code.h"

static bool any_mentions(const struct spec *spec, const code_vector *code, const char *name)
{
    for (size_t i = 0; i < code->count; i++)
        if (code_mentions(spec->source, code->items[i], name))
            return true;
    return false;
}

bool spec_mentions_outside_actions(const struct spec *spec, const char *name)
{
    for (size_t i = 0; i < spec->written_rules.count; i++)
        if (any_mentions(spec, &spec->written_rules.items[i]->code_before, name))
            return true;
    for (size_t i = 0; i < spec->options.macros.count; i++)
        if (starts_with(spec->options.macros.items[i], name))
            return true;
    return any_mentions(spec, &spec->top_code, name) ||
           any_mentions(spec, &spec->definitions_code, name) ||
           any_mentions(spec, &spec->entry_code, name) ||
           code_mentions(spec->source, spec->user_code, name);
}

bool spec_mentions(const struct spec *spec, const char *name)
{
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (!rule->shares_next_action && code_mentions(spec->source, rule->action.code, name))
            return true;
    }
    return spec_mentions_outside_actions(spec, name);
}
