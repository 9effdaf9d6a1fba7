/* Finds the tags that lie at a fixed distance from an end of the text or from another tag. */
#include "automata/tags.h"

struct fixing {
    struct arena scratch;
    enum encoding encoding;
    /* How often each capture is written. A capture that is written twice cannot have a fixed
     * place. */
    uint32_t *uses;
    struct tag_place *places;
};

/* A run is a sequence of parts of the pattern, of which either all take part in a match or none
 * does. */
struct run {
    struct tag_place here; /* BASE_NONE after a part of variable length */
    number_vector stretch; /* the tags that were passed since that part */
};

static void walk(struct fixing *fixing, const struct regex *regex, struct run *run);

static void pass_tag(struct fixing *fixing, uint32_t tag, struct run *run)
{
    if (fixing->uses[tag / 2] != 1)
        return;
    fixing->places[tag] = run->here;
    PUSH(&fixing->scratch, &run->stretch, tag);
    if (run->here.base == BASE_NONE)
        run->here = (struct tag_place){BASE_TAG, tag, 0};
}

static void pass_part(struct fixing *fixing, const struct regex *regex, struct run *run)
{
    for (size_t i = 0; regex->has_capture && i < regex->child_count; i++)
        walk(fixing, regex->children[i], &(struct run){0});
    uint32_t length = regex_fixed_length(regex, fixing->encoding);
    if (length == VARIABLE_LENGTH)
        *run = (struct run){0};
    else if (run->here.base != BASE_NONE)
        run->here.distance += length;
}

static void walk(struct fixing *fixing, const struct regex *regex, struct run *run)
{
    if (regex->kind == REGEX_CAPTURE) {
        pass_tag(fixing, 2 * regex->capture, run);
        walk(fixing, regex->children[0], run);
        pass_tag(fixing, 2 * regex->capture + 1, run);
    } else if (regex->kind == REGEX_SEQUENCE) {
        for (size_t i = 0; i < regex->child_count; i++)
            walk(fixing, regex->children[i], run);
    } else {
        pass_part(fixing, regex, run);
    }
}

struct tag_place *fix_tags(struct arena *arena, const struct regex *regex, uint32_t tag_count,
                           enum encoding encoding)
{
    struct fixing fixing = {.encoding = encoding};
    fixing.places = NEW_ARRAY(arena, struct tag_place, tag_count);
    fixing.uses = NEW_ARRAY(&fixing.scratch, uint32_t, tag_count / 2);
    number_vector captures = {0};
    regex_list_captures(&fixing.scratch, regex, &captures);
    for (size_t i = 0; i < captures.count; i++)
        fixing.uses[captures.items[i]]++;

    struct run run = {.here.base = BASE_START};
    walk(&fixing, regex, &run);
    for (size_t i = 0; i < run.stretch.count && run.here.base == BASE_TAG; i++) {
        struct tag_place *place = &fixing.places[run.stretch.items[i]];
        *place = (struct tag_place){BASE_END, 0, run.here.distance - place->distance};
    }
    arena_release(&fixing.scratch);
    return fixing.places;
}
