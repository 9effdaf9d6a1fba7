/* Plans the automaton as code. */
#include "emit/plan.h"
#include "support/quote.h"

enum { LONGEST_EXAMPLE = 24, FEWEST_ONE_BYTE_RULES = 4 };

struct planner {
    struct plan *plan;
    const struct dfa *dfa;
    struct direct_plan *direct;
    const bool *is_backing;
    struct text *examples;
};

/* After a skipped token, the next starts in the same state only if no rule has a ^. */
static uint32_t outcome_of_stopping(const struct planner *p, uint32_t state)
{
    uint32_t rule = dfa_rule(p->dfa, state);
    bool reads_invalid = p->plan->machine->reads_invalid;
    if (rule == NO_RULE)
        return p->is_backing[state] && !reads_invalid ? OUTCOME_BACK_UP : OUTCOME_GIVE_UP;
    bool skips = p->plan->rules[rule].is_skipped && !p->plan->has_line_starts && !reads_invalid;
    return skips ? OUTCOME_SKIP : OUTCOME_ACCEPT;
}

static void extend_example(struct planner *p, uint32_t state, uint32_t target, unsigned byte)
{
    struct text *example = &p->examples[target];
    if (p->direct->states[target].is_target || p->direct->states[target].is_start)
        return;
    *example = (struct text){.arena = p->plan->arena};
    text_append(example, text_string(&p->examples[state]), p->examples[state].length);
    if (example->length <= LONGEST_EXAMPLE)
        text_add_byte(example, byte);
}

/* The rule of the token that this byte ends, whatever follows it. */
static uint32_t rule_ended_by(const struct planner *p, uint32_t state, unsigned byte)
{
    uint32_t target = dfa_step(p->dfa, state, byte);
    if (byte == 0 || outcome_of_stopping(p, target) != OUTCOME_ACCEPT ||
        dfa_has_moves(p->dfa, target))
        return NO_RULE;
    return dfa_rule(p->dfa, target);
}

/* Punctuation is hard to foresee, so one look-up takes it all, in place of a jump for each. */
static uint32_t plan_one_byte_row(struct planner *p, uint32_t state)
{
    uint32_t rules[BYTE_VALUES], kinds = 0;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        if (dfa_step(p->dfa, state, byte) == state)
            return NOT_FOUND;
        rules[byte] = rule_ended_by(p, state, byte);
        unsigned first = 0;
        while (rules[first] != rules[byte])
            first++;
        kinds += first == byte && rules[byte] != NO_RULE;
    }
    if (kinds < FEWEST_ONE_BYTE_RULES)
        return NOT_FOUND;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        PUSH(p->plan->arena, &p->direct->one_byte_rules, rules[byte]);
    return (uint32_t)p->direct->one_byte_rules.count - BYTE_VALUES;
}

static void plan_state(struct planner *p, uint32_t state)
{
    struct direct_state *planned = &p->direct->states[state];
    uint32_t stop = outcome_of_stopping(p, state);
    struct fork_request request = {.loop = state,
                                   .is_spread = planned->is_start,
                                   .may_use_vector = true,
                                   .vector_takes_nul = dfa_step(p->dfa, state, 0) == state};
    planned->one_byte_row = planned->is_start ? plan_one_byte_row(p, state) : NOT_FOUND;
    /* Printable bytes come first, which makes better examples. A NUL may be the end of the text. */
    for (unsigned i = 0; i < BYTE_VALUES; i++) {
        unsigned byte = (i + '!') % BYTE_VALUES;
        if (planned->one_byte_row != NOT_FOUND &&
            p->direct->one_byte_rules.items[planned->one_byte_row + byte] != NO_RULE) {
            request.outcomes[byte] = OUTCOME_ANY;
            continue;
        }
        uint32_t target = byte == 0 ? DEAD_STATE : dfa_step(p->dfa, state, byte);
        bool is_cold = target >= p->direct->state_count;
        request.outcomes[byte] = target == DEAD_STATE ? stop : is_cold ? OUTCOME_GIVE_UP : target;
        if (target == DEAD_STATE || is_cold || target == state)
            continue;
        extend_example(p, state, target, byte);
        p->direct->states[target].is_target = true;
        planned->marks_accept |= dfa_rule(p->dfa, state) != NO_RULE && p->is_backing[target];
    }
    planned->fork = plan_fork(&p->plan->forks, &request);
    p->direct->backs_up |= stop == OUTCOME_BACK_UP;
    p->direct->skips |= stop == OUTCOME_SKIP;

    struct text quoted = {.arena = p->plan->arena}, example = {.arena = p->plan->arena};
    quote_c_string(&quoted, text_string(&p->examples[state]), p->examples[state].length);
    quote_for_comment(&example, quoted.bytes, quoted.length, 2 * (size_t)LONGEST_EXAMPLE);
    planned->example = text_string(&example);
}

/* A state that only a NUL or a cold state leads to gets no code. */
void plan_direct(struct plan *plan, uint32_t most_states)
{
    const struct dfa *dfa = &plan->machine->minimal;
    struct direct_plan *direct = NEW(plan->arena, struct direct_plan);
    direct->state_count = dfa->state_count < most_states ? dfa->state_count : most_states;
    direct->states = NEW_ARRAY(plan->arena, struct direct_state, direct->state_count);
    struct planner p = {plan, dfa, direct, dfa_backing_states(plan->arena, dfa),
                        NEW_ARRAY(plan->arena, struct text, direct->state_count)};
    for (size_t i = 0; i < dfa->start_count; i++) {
        if (dfa->starts[i] < direct->state_count) {
            direct->states[dfa->starts[i]].is_start = true;
            p.examples[dfa->starts[i]].arena = plan->arena;
        }
    }
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t state = 1; state < direct->state_count; state++) {
            const struct direct_state *planned = &direct->states[state];
            if ((planned->is_start || planned->is_target) && !planned->example) {
                plan_state(&p, state);
                has_grown = true;
            }
        }
    }
    plan->direct = direct;
}
