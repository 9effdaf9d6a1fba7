#include "automata/tdfa.h"

#include "automata/tags.h"

static const struct tdfa *build(struct arena *arena, const struct pattern *pattern,
                                enum encoding encoding, struct tdfa *tdfa)
{
    struct arena scratch = {0};
    struct nfa nfa = nfa_create(&scratch, encoding);
    uint32_t entry = nfa_add_pattern(&nfa, pattern, 1);
    bool fits = entry != NO_STATE && determinize_tags(arena, &nfa, entry, tdfa);
    arena_release(&scratch);
    if (!fits)
        return NULL;
    optimize_tags(arena, tdfa);
    tdfa->reads_invalid =
        pattern->head->has_invalid || (pattern->tail && pattern->tail->has_invalid);
    return tdfa;
}

const struct tdfa *tdfa_for_captures(struct arena *arena, const struct regex *regex,
                                     size_t capture_count, enum encoding encoding)
{
    struct tdfa *tdfa = NEW(arena, struct tdfa);
    tdfa->tag_count = (uint32_t)(2 * capture_count);
    tdfa->places = fix_tags(arena, regex, tdfa->tag_count, encoding);
    return build(arena, &(struct pattern){.head = regex}, encoding, tdfa);
}

const struct tdfa *tdfa_for_split(struct arena *arena, const struct pattern *pattern,
                                  enum encoding encoding)
{
    struct tdfa *tdfa = NEW(arena, struct tdfa);
    tdfa->tag_count = 1;
    tdfa->places = NEW(arena, struct tag_place);
    return build(arena, pattern, encoding, tdfa);
}

static void run_program(struct sequence program, const size_t *registers, size_t position,
                        size_t *values, size_t *results)
{
    for (size_t i = 0; i < program.count; i += 2) {
        uint32_t source = program.items[i + 1];
        values[i / 2] = source == FROM_POSITION  ? position
                        : source == FROM_NOWHERE ? TAG_UNSET
                                                 : registers[source];
    }
    for (size_t i = 0; i < program.count; i += 2)
        results[program.items[i]] = values[i / 2];
}

size_t *tdfa_run(struct arena *arena, const struct tdfa *tdfa, const char *text, size_t length)
{
    size_t *tags = NEW_ARRAY(arena, size_t, tdfa->tag_count);
    size_t *registers = NEW_ARRAY(arena, size_t, tdfa->register_count);
    size_t *values = NEW_ARRAY(arena, size_t, (size_t)tdfa->register_count + tdfa->tag_count);
    uint32_t state = 1;
    for (size_t i = 0; i < length && !tdfa->is_settled[state]; i++) {
        size_t move = (size_t)state * tdfa->classes.count + tdfa->classes.of_byte[(uint8_t)text[i]];
        run_program(interned(&tdfa->programs, tdfa->move_programs[move]), registers, i, values,
                    registers);
        state = tdfa->moves[move];
    }
    run_program(interned(&tdfa->programs, tdfa->final_programs[state]), registers, length, values,
                tags);
    for (uint32_t tag = 0; tag < tdfa->tag_count; tag++) {
        struct tag_place place = tdfa->places[tag];
        if (place.base == BASE_START)
            tags[tag] = place.distance;
        else if (place.base == BASE_END)
            tags[tag] = length - place.distance;
        else if (place.base == BASE_TAG)
            tags[tag] = tags[place.tag] == TAG_UNSET ? TAG_UNSET : tags[place.tag] + place.distance;
    }
    return tags;
}
