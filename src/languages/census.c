#include "languages/census.h"

#include "automata/witness.h"

enum { DIGIT_BASE = 1000000000, MOST_STORED_DIGITS = 50000000 };

struct survey {
    bool *is_endless; /* for each state, whether it leads to a cycle */
    /* If there is no cycle, each state comes after all states that it leads to. */
    number_vector order;
};

static struct survey take_survey(struct arena *arena, const struct dfa *dfa)
{
    enum { UNSEEN, OPEN, DONE };
    struct survey survey = {.is_endless = NEW_ARRAY(arena, bool, dfa->state_count)};
    uint8_t *marks = NEW_ARRAY(arena, uint8_t, dfa->state_count);
    uint32_t *next_class = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    number_vector stack = {0};
    marks[DEAD_STATE] = DONE;
    if (dfa->starts[0] != DEAD_STATE)
        PUSH(arena, &stack, dfa->starts[0]);
    while (stack.count > 0) {
        uint32_t state = LAST(&stack);
        marks[state] = OPEN;
        if (next_class[state] == dfa->classes.count) {
            marks[POP(&stack)] = DONE;
            PUSH(arena, &survey.order, state);
            continue;
        }
        uint32_t target = dfa_row(dfa, state)[next_class[state]];
        if (marks[target] == UNSEEN) {
            PUSH(arena, &stack, target);
        } else {
            survey.is_endless[state] |= marks[target] == OPEN || survey.is_endless[target];
            next_class[state]++;
        }
    }
    return survey;
}

bool is_finite(const struct dfa *dfa)
{
    struct arena scratch = {0};
    bool is_endless = take_survey(&scratch, dfa).is_endless[dfa->starts[0]];
    arena_release(&scratch);
    return !is_endless;
}

/* Numbers are vectors of digits in DIGIT_BASE, the lowest first. */
static void add_multiple(struct arena *arena, number_vector *sum, const number_vector *number,
                         uint32_t factor)
{
    uint64_t carry = 0;
    RESERVE(arena, sum, number->count > sum->count ? number->count - sum->count : 0);
    for (size_t i = 0; i < number->count || carry > 0; i++) {
        if (i == sum->count)
            PUSH(arena, sum, 0);
        carry += sum->items[i] + (i < number->count ? (uint64_t)number->items[i] * factor : 0);
        sum->items[i] = (uint32_t)(carry % DIGIT_BASE);
        carry /= DIGIT_BASE;
    }
}

static const char *in_decimal(struct arena *arena, const number_vector *number)
{
    struct text text = {.arena = arena};
    for (size_t i = number->count; i-- > 0;)
        text_format(&text, "%0*u", text.length ? 9 : 1, number->items[i]);
    return text.length ? text_string(&text) : "0";
}

const char *count_strings(struct arena *arena, const struct dfa *dfa, const struct symbols *symbols)
{
    uint32_t class_sizes[BYTE_VALUES] = {0};
    for (unsigned symbol = 0; symbol < symbols->count; symbol++) {
        struct charset set = symbols->characters[symbol];
        for (size_t i = 0; i < set.count; i++)
            class_sizes[dfa->classes.of_byte[symbol]] +=
                set.ranges[i].last - set.ranges[i].first + 1;
    }
    struct arena scratch = {0};
    struct survey survey = take_survey(&scratch, dfa);
    number_vector *counts = NEW_ARRAY(&scratch, number_vector, dfa->state_count);
    size_t stored = 0;
    for (size_t i = 0; i < survey.order.count && stored <= MOST_STORED_DIGITS; i++) {
        uint32_t state = survey.order.items[i];
        if (dfa->accepts[state] != ACCEPTS_NOTHING)
            PUSH(&scratch, &counts[state], 1);
        for (uint32_t byte_class = 0; byte_class < dfa->classes.count; byte_class++)
            add_multiple(&scratch, &counts[state], &counts[dfa_row(dfa, state)[byte_class]],
                         class_sizes[byte_class]);
        stored += counts[state].count;
    }
    const char *count =
        stored <= MOST_STORED_DIGITS ? in_decimal(arena, &counts[dfa->starts[0]]) : NULL;
    arena_release(&scratch);
    return count;
}

struct text long_string(struct arena *arena, const struct dfa *dfa)
{
    const bool *is_endless = take_survey(arena, dfa).is_endless;
    struct sample_bytes samples = sample_bytes_of(&dfa->classes, ENCODING_BYTES);
    struct text string = {.arena = arena}, ending = {.arena = arena};
    uint32_t state = dfa->starts[0];
    while (string.length < pumping_length(dfa)) {
        const uint8_t *byte = samples.bytes;
        while (!is_endless[dfa_step(dfa, state, *byte)])
            byte++;
        text_add_byte(&string, *byte);
        state = dfa_step(dfa, state, *byte);
    }
    struct dfa from_there = *dfa;
    from_there.starts = &state;
    find_shortest_match(&from_there, ENCODING_BYTES, &ending);
    text_append(&string, text_string(&ending), ending.length);
    return string;
}

bool find_loop(const struct dfa *dfa, struct text string, size_t *start, size_t *end)
{
    struct arena scratch = {0};
    size_t *left_at = NEW_ARRAY(&scratch, size_t, dfa->state_count); /* an offset plus one */
    uint32_t state = dfa->starts[0];
    for (*end = 0; *end < string.length && left_at[state] == 0; ++*end) {
        left_at[state] = *end + 1;
        state = dfa_step(dfa, state, (uint8_t)string.bytes[*end]);
    }
    bool has_loop = left_at[state] > 0;
    *start = has_loop ? left_at[state] - 1 : 0;
    arena_release(&scratch);
    return has_loop;
}
