#include "languages/transform.h"

static const struct regex *with_children(struct arena *arena, const struct regex *regex,
                                         const struct regex *const *children)
{
    switch (regex->kind) {
    case REGEX_SEQUENCE:
        return regex_sequence(arena, children, regex->child_count);
    case REGEX_CHOICE:
        return regex_choice(arena, children, regex->child_count);
    case REGEX_REPEAT:
        return regex_repeat(arena, children[0], regex->minimum, regex->maximum);
    case REGEX_CAPTURE:
        return regex_capture(arena, children[0], regex->capture);
    case REGEX_INTERSECTION:
        return regex_intersection(arena, children[0], children[1]);
    case REGEX_DIFFERENCE:
        return regex_difference(arena, children[0], children[1]);
    case REGEX_SET:
        break;
    }
    return regex;
}

const struct regex *regex_substitute(struct arena *arena, const struct regex *regex,
                                     set_replacer *replace, const void *context)
{
    if (regex->kind == REGEX_SET)
        return replace(arena, regex->set, context);
    const struct regex **children = NEW_ARRAY(arena, const struct regex *, regex->child_count);
    for (size_t i = 0; i < regex->child_count; i++)
        children[i] = regex_substitute(arena, regex->children[i], replace, context);
    return with_children(arena, regex, children);
}

static const struct regex *restrict_set(struct arena *arena, struct charset set,
                                        const void *characters)
{
    return regex_set(arena, charset_intersection(arena, set, *(const struct charset *)characters));
}

const struct regex *regex_restrict(struct arena *arena, const struct regex *regex,
                                   struct charset characters)
{
    return regex_substitute(arena, regex, restrict_set, &characters);
}

const struct regex *regex_reverse(struct arena *arena, const struct regex *regex)
{
    size_t count = regex->child_count;
    const struct regex **children = NEW_ARRAY(arena, const struct regex *, count);
    for (size_t i = 0; i < count; i++)
        children[regex->kind == REGEX_SEQUENCE ? count - 1 - i : i] =
            regex_reverse(arena, regex->children[i]);
    return with_children(arena, regex, children);
}

static void list_ranges(struct arena *arena, const struct regex *regex, range_vector *ranges)
{
    for (size_t i = 0; i < regex->set.count; i++)
        PUSH(arena, ranges, regex->set.ranges[i]);
    for (size_t i = 0; i < regex->child_count; i++)
        list_ranges(arena, regex->children[i], ranges);
}

struct charset regex_characters(struct arena *arena, const struct regex *regex)
{
    range_vector ranges = {0};
    list_ranges(arena, regex, &ranges);
    return charset_from_ranges(&ranges);
}
