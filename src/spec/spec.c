#include "spec/spec.h"

const char *event_name(enum event event)
{
    static const char *const names[] = {"", "<<EOF>>", "<<INDENT>>", "<<DEDENT>>"};
    return names[event];
}

bool spec_mentions_outside_actions(const struct spec *spec, const char *name)
{
    return (code_name_of(&spec->code, name)->named_in & OUTSIDE_ACTIONS) != 0;
}

bool spec_mentions(const struct spec *spec, const char *name)
{
    return code_name_of(&spec->code, name)->named_in != 0;
}

const char *c_name_of_kind(struct arena *arena, const struct spec *spec, const char *name)
{
    const char *prefix = spec->options.token_prefix;
    return prefix ? format_string(arena, "%s%s", prefix, name) : name;
}
