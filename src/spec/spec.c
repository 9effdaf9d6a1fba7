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
