#include "automata/witness.h"

#include <stdlib.h>

#include "automata/utf8_phase.h"
#include "support/ascii.h"
#include "support/quote.h"

uint32_t reading_cost(unsigned byte, enum encoding encoding)
{
    int c = (int)byte;
    if (is_lower(c) || is_digit(c) || is_upper(c))
        return is_lower(c) ? 0 : is_digit(c) ? 1 : 2;
    if (is_printable(c))
        return c == ' ' ? 5 : c == '"' || c == '\\' ? 4 : 3;
    if (c == '\n' || c == '\t')
        return c == '\n' ? 20 : 21;
    /* Chosen so that examples are printable: C3 A9 is é, and no control character has a last byte
     * of A0 or more. */
    if (encoding == ENCODING_UTF8 && byte >= 0x80)
        return byte == 0xC3 || byte == 0xA9 ? 6 : byte > 0xA0 ? 7 : 9;
    return escape_letter(byte) ? 200 : byte ? 300 : 400;
}

struct sample_bytes sample_bytes_of(const struct byte_classes *classes, enum encoding encoding)
{
    struct byte_classes split = *classes;
    if (encoding == ENCODING_UTF8)
        classes_split_by_phase(&split);
    uint32_t ranked[BYTE_VALUES];
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        ranked[byte] = reading_cost(byte, encoding) * BYTE_VALUES + byte;
    sort_numbers(ranked, BYTE_VALUES);

    struct sample_bytes samples = {0};
    struct byteset sampled = {0};
    for (size_t i = 0; i < BYTE_VALUES; i++) {
        uint8_t byte = (uint8_t)(ranked[i] % BYTE_VALUES);
        if (!byteset_has(&sampled, split.of_byte[byte]))
            samples.bytes[samples.count++] = byte;
        byteset_add(&sampled, split.of_byte[byte]);
    }
    return samples;
}

/* A step of length 0 is a root of the search. Its `parent` is then the index of a start state. */
struct witness_step {
    uint32_t parent, state, length, cost;
    uint8_t byte, phase;
};

struct search {
    struct arena *arena, scratch;
    const struct dfa *dfa;
    enum encoding encoding;
    struct sample_bytes samples;
    VECTOR(struct witness_step) steps; /* also serves as the search's queue */
    uint32_t *visits;                  /* for each state and UTF-8 phase, a step or 0 */
    bool allows_invalid, stops_after_character;
};

static size_t phase_count(const struct search *search)
{
    return search->encoding == ENCODING_UTF8 ? PHASE_BROKEN : 1;
}

static enum utf8_phase phase_after(const struct search *search, enum utf8_phase phase, uint8_t byte)
{
    if (search->encoding == ENCODING_BYTES ||
        (search->allows_invalid && byte == INVALID_BYTE && phase == PHASE_BETWEEN))
        return PHASE_BETWEEN;
    return utf8_phase_after(phase, byte);
}

static void extend(struct search *search, uint32_t parent, uint8_t byte)
{
    struct witness_step from = search->steps.items[parent];
    uint32_t state = dfa_step(search->dfa, from.state, byte);
    enum utf8_phase phase =
        state == DEAD_STATE ? PHASE_BROKEN : phase_after(search, from.phase, byte);
    if (phase == PHASE_BROKEN)
        return;
    uint32_t cost = from.cost + reading_cost(byte, search->encoding);
    struct witness_step step = {parent, state, from.length + 1, cost, byte, (uint8_t)phase};
    uint32_t *visit = &search->visits[state * phase_count(search) + phase];
    if (*visit == 0) {
        *visit = (uint32_t)search->steps.count;
        PUSH(search->arena, &search->steps, step);
    } else if (search->steps.items[*visit].length == step.length &&
               search->steps.items[*visit].cost > cost) {
        search->steps.items[*visit] = step;
    }
}

struct rank {
    uint32_t length, cost, step;
};

static int compare_ranks(const void *left, const void *right)
{
    const struct rank *a = left, *b = right;
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return (a->step > b->step) - (a->step < b->step);
}

/* Lists the states that were first reached by the steps from index `first` on. */
static void list_states(struct search *search, size_t first, uint32_t *step_of,
                        number_vector *states)
{
    struct rank *ranks = NEW_ARRAY(&search->scratch, struct rank, search->steps.count - first);
    size_t count = 0;
    for (uint32_t i = (uint32_t)first; i < search->steps.count; i++) {
        const struct witness_step *step = &search->steps.items[i];
        if (step->length > 0 && step->phase == PHASE_BETWEEN && step_of[step->state] == 0) {
            step_of[step->state] = i;
            ranks[count++] = (struct rank){step->length, step->cost, i};
        }
    }
    qsort(ranks, count, sizeof *ranks, compare_ranks);
    for (size_t i = 0; i < count; i++)
        PUSH(search->arena, states, search->steps.items[ranks[i].step].state);
}

static void explore(struct search *search, size_t first_step)
{
    search->visits =
        NEW_ARRAY(&search->scratch, uint32_t, search->dfa->state_count * phase_count(search));
    for (size_t i = first_step; i < search->steps.count; i++) {
        struct witness_step step = search->steps.items[i];
        if (search->stops_after_character && step.length > 0 && step.phase == PHASE_BETWEEN)
            continue;
        for (uint32_t k = 0; k < search->samples.count; k++)
            extend(search, (uint32_t)i, search->samples.bytes[k]);
    }
}

static struct witnesses search_from(struct search search, size_t first, size_t count)
{
    const struct dfa *dfa = search.dfa;
    search.samples = sample_bytes_of(&dfa->classes, search.encoding);
    uint32_t *step_of = NEW_ARRAY(search.arena, uint32_t, dfa->state_count);
    number_vector states = {0};
    for (int pass = 0; pass < (search.encoding == ENCODING_UTF8 ? 2 : 1); pass++) {
        size_t first_step = search.steps.count;
        for (size_t start = first; start < first + count; start++)
            PUSH(search.arena, &search.steps,
                 (struct witness_step){.parent = (uint32_t)start, .state = dfa->starts[start]});
        search.allows_invalid = pass == 1;
        explore(&search, first_step);
        list_states(&search, first_step, step_of, &states);
    }
    arena_release(&search.scratch);
    return (struct witnesses){states, search.steps.items, step_of};
}

struct witnesses find_witnesses(struct arena *arena, const struct dfa *dfa, size_t first,
                                size_t count, enum encoding encoding)
{
    struct search search = {.arena = arena, .dfa = dfa, .encoding = encoding};
    return search_from(search, first, count);
}

struct witnesses find_characters(struct arena *arena, const struct dfa *dfa, size_t start,
                                 enum encoding encoding)
{
    struct search search = {
        .arena = arena, .dfa = dfa, .encoding = encoding, .stops_after_character = true};
    return search_from(search, start, 1);
}

struct witness witness_for(struct arena *arena, const struct witnesses *witnesses, uint32_t state)
{
    const struct witness_step *step = &witnesses->steps[witnesses->step_of[state]];
    struct text text = {arena, NEW_ARRAY(arena, char, (size_t)step->length + 1), step->length,
                        (size_t)step->length + 1};
    for (; step->length > 0; step = &witnesses->steps[step->parent])
        text.bytes[step->length - 1] = (char)step->byte;
    return (struct witness){text, step->parent};
}

uint32_t best_state_for_rule(const struct witnesses *witnesses, const struct dfa *dfa,
                             uint32_t rule)
{
    for (size_t i = 0; i < witnesses->states.count; i++) {
        struct sequence rules = dfa_rules(dfa, witnesses->states.items[i]);
        for (size_t k = 0; k < rules.count; k++)
            if (rules.items[k] == rule)
                return witnesses->states.items[i];
    }
    return DEAD_STATE;
}

bool find_shortest_match(const struct dfa *dfa, enum encoding encoding, struct text *match)
{
    if (dfa_rule(dfa, dfa->starts[0]) == 1)
        return true;
    struct arena scratch = {0};
    struct witnesses witnesses = find_witnesses(&scratch, dfa, 0, 1, encoding);
    uint32_t state = best_state_for_rule(&witnesses, dfa, 1);
    if (state != DEAD_STATE)
        *match = witness_for(match->arena, &witnesses, state).text;
    arena_release(&scratch);
    return state != DEAD_STATE;
}
