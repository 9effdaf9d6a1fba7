#include "automata/matcher.h"

const char *with_invalid_bytes_marked(struct arena *arena, const char *text, size_t length)
{
    char *marked = arena_copy(arena, text, length, 1);
    for (size_t i = 0; i < length;) {
        uint32_t character = 0;
        size_t size = utf8_decode(text + i, length - i, &character);
        if (size == 0)
            marked[i] = (char)INVALID_BYTE;
        i += size ? size : 1;
    }
    return marked;
}

struct matcher matcher_open(struct arena *arena, const struct machine *machine, const char *text,
                            size_t length)
{
    if (machine->nfa.encoding == ENCODING_UTF8)
        text = with_invalid_bytes_marked(arena, text, length);
    return (struct matcher){machine, text, length, NEW_ARRAY(arena, uint32_t, length + 1)};
}

size_t head_length(const struct rule_positions *positions, const char *text, size_t length)
{
    if (positions->tail == TAIL_NONE)
        return length;
    if (positions->tail == TAIL_AFTER_FIXED_HEAD)
        return positions->length;
    if (positions->tail == TAIL_FIXED)
        return length - positions->length;
    struct arena scratch = {0};
    size_t split = tdfa_run(&scratch, positions->split, text, length)[0];
    arena_release(&scratch);
    return split;
}

static void remember_failure(struct matcher *matcher, uint32_t state, size_t from, size_t to)
{
    for (size_t at = from; at + 1 < to; at++) {
        state = dfa_step(&matcher->machine->minimal, state, (uint8_t)matcher->text[at]);
        matcher->hopeless[at + 1] = state;
    }
}

struct match matcher_match(struct matcher *matcher, size_t start, size_t offset)
{
    const struct dfa *dfa = &matcher->machine->minimal;
    struct match match = {0};
    size_t at = offset;
    for (uint32_t state = dfa->starts[start];
         at < matcher->length && state != DEAD_STATE && state != matcher->hopeless[at];) {
        state = dfa_step(dfa, state, (uint8_t)matcher->text[at++]);
        if (dfa->accepts[state] != ACCEPTS_NOTHING) {
            match.state = state;
            match.full_length = at - offset;
        }
    }
    if (match.full_length == 0)
        return match;
    remember_failure(matcher, match.state, offset + match.full_length, at);
    match.rule = dfa_rule(dfa, match.state);
    match.length = head_length(&matcher->machine->positions[match.rule], matcher->text + offset,
                               match.full_length);
    return match;
}

struct match first_match(const struct machine *machine, size_t start, const char *text,
                         size_t length)
{
    struct arena scratch = {0};
    struct matcher matcher = matcher_open(&scratch, machine, text, length);
    struct match match = matcher_match(&matcher, start, 0);
    arena_release(&scratch);
    return match;
}
