#include "automata/matcher.h"

#include "automata/language.h"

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

static bool lookahead_holds(const struct rule_positions *positions, const char *text, size_t length)
{
    const struct dfa *dfa = positions->lookahead;
    uint32_t state = dfa->starts[0];
    for (size_t i = 0; i < length && state != DEAD_STATE && !dfa_accepts(dfa, state); i++)
        state = dfa_step(dfa, state, (uint8_t)text[i]);
    return dfa_accepts(dfa, state) != positions->is_negated;
}

uint32_t rule_before(const struct machine *machine, uint32_t state, const char *text, size_t length)
{
    struct sequence rules = dfa_rules(&machine->minimal, state);
    for (size_t i = 0; i < rules.count; i++) {
        const struct rule_positions *positions = &machine->positions[rules.items[i]];
        if (!positions->lookahead || lookahead_holds(positions, text, length))
            return rules.items[i];
    }
    return NO_RULE;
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
    const struct machine *machine = matcher->machine;
    const struct dfa *dfa = &machine->minimal;
    struct match match = {0};
    size_t at = offset;
    for (uint32_t state = dfa->starts[start];
         at < matcher->length && state != DEAD_STATE && state != matcher->hopeless[at];) {
        state = dfa_step(dfa, state, (uint8_t)matcher->text[at++]);
        if (!machine->may_fail[state] ||
            rule_before(machine, state, matcher->text + at, matcher->length - at) != NO_RULE) {
            match.state = state;
            match.full_length = at - offset;
        }
    }
    if (match.full_length == 0)
        return match;
    size_t end = offset + match.full_length;
    remember_failure(matcher, match.state, end, at);
    match.rule = rule_before(machine, match.state, matcher->text + end, matcher->length - end);
    match.length =
        head_length(&machine->positions[match.rule], matcher->text + offset, match.full_length);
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
