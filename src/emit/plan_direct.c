/* Plans the common states of the automaton as code. */
#include <string.h>

#include "emit/likelihood.h"
#include "emit/plan.h"
#include "support/quote.h"

enum {
    LONGEST_EXAMPLE = 24,
    FEWEST_ONE_BYTE_RULES = 3,
    MOST_OWN_BYTES = 4,
    FEWEST_STARTS_IN_TABLE = 4
};

struct planner {
    struct plan *plan;
    const struct dfa *dfa;
    struct direct_plan *direct;
    const bool *is_backing, *is_common;
    struct text *examples;
    number_vector reached;
};

static uint32_t step(const struct planner *p, uint32_t state, unsigned byte)
{
    return p->plan->keywords.stand_ins[dfa_step(p->dfa, state, byte)];
}

/* A constant is returned from a table, so its rule needs no code of its own. */
static bool goes_to_action(const struct plan *plan, uint32_t rule)
{
    const struct rule_plan *planned = &plan->rules[rule];
    return planned->is_plain && !plan->code.has_directives &&
           (!planned->only_returns || (plan->code.watches_tokens && !plan->shares_return));
}

/* A batch scanner reads on before it ends a match at the end of its text, as flex's does. */
static bool ends_unseen(const struct planner *p, uint32_t state)
{
    return !dfa_has_moves(p->dfa, state) && !p->plan->machine->is_conditional[state] &&
           !p->plan->spec->options.batch;
}

static uint32_t outcome_of_stopping(const struct planner *p, uint32_t state, unsigned byte)
{
    uint32_t rule = rule_before_byte(p->plan, state, byte);
    if (rule == NO_RULE && p->is_backing[state] && !p->plan->machine->reads_invalid)
        return OUTCOME_BACK_UP;
    if (rule == NO_RULE || rule == NOT_FOUND)
        return OUTCOME_GIVE_UP;
    /* The match may be empty here, and at the end of the input an empty one does not count. */
    if (byte == 0 && p->direct->states[state].is_start)
        return OUTCOME_GIVE_UP;
    if (p->direct->states[state].keyword_set != NOT_FOUND)
        return OUTCOME_LOOKED_UP;
    return (ends_unseen(p, state) ? OUTCOME_TAKE : OUTCOME_END) + rule;
}

/* A state notes one rule to back up to, so a lookahead that picks another is left to the tables. */
static uint32_t outcome_of(struct planner *p, uint32_t state, unsigned byte)
{
    struct direct_state *planned = &p->direct->states[state];
    uint32_t target = byte == 0 ? DEAD_STATE : step(p, state, byte);
    if (target == DEAD_STATE)
        return outcome_of_stopping(p, state, byte);
    if (!p->is_common[target])
        return OUTCOME_GIVE_UP;
    uint32_t rule = p->is_backing[target] ? rule_before_byte(p->plan, state, byte) : NO_RULE;
    if (rule == NO_RULE)
        return target;
    if (rule == NOT_FOUND || target == state ||
        (planned->marked_rule != NO_RULE && planned->marked_rule != rule))
        return OUTCOME_GIVE_UP;
    planned->marked_rule = rule;
    return target;
}

/* A state notes its rule before it reads on, so a byte that fails the rule's lookahead must not
 * lead to backing up. */
static bool misleads(const struct planner *p, uint32_t state, unsigned byte)
{
    uint32_t target = byte == 0 ? DEAD_STATE : step(p, state, byte);
    return p->direct->states[state].marked_rule != NO_RULE &&
           rule_before_byte(p->plan, state, byte) == NO_RULE &&
           (target == DEAD_STATE || p->is_backing[target]);
}

/* Punctuation is hard to foresee, so one look-up takes it all, in place of a jump for each. */
static void plan_one_byte_row(struct planner *p, uint32_t state, struct fork_request *request)
{
    uint32_t rules[BYTE_VALUES] = {NO_RULE}, kinds = 0;
    for (unsigned byte = 1; byte < BYTE_VALUES; byte++) {
        uint32_t target = step(p, state, byte), rule = dfa_rule(p->dfa, target);
        if (rule == NO_RULE || dfa_has_moves(p->dfa, target) ||
            p->plan->machine->is_conditional[target] || goes_to_action(p->plan, rule) ||
            p->plan->rules[rule].is_skipped)
            continue;
        unsigned first = 0;
        for (rules[byte] = rule; rules[first] != rule;)
            first++;
        kinds += first == byte;
    }
    if (kinds < FEWEST_ONE_BYTE_RULES)
        return;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        if (rules[byte] != NO_RULE)
            request->outcomes[byte] = OUTCOME_ONE_BYTE;
    p->direct->states[state].one_byte_row = intern(&p->direct->one_byte_rules, rules, BYTE_VALUES);
    p->direct->checks_any |= p->plan->spec->options.batch;
}

/* Rules with ^ change few of a start's transitions, so two starts can share one jump table. */
static bool defers_to_twin(struct planner *p, uint32_t state, struct fork_request *request)
{
    uint32_t twin = p->direct->states[state].twin, outcomes[BYTE_VALUES], own_count = 0;
    if (twin == DEAD_STATE || dfa_rule(p->dfa, state) != NO_RULE ||
        dfa_rule(p->dfa, twin) != NO_RULE)
        return false;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        uint32_t own = request->outcomes[byte], twins = outcome_of(p, twin, byte);
        if (own == state || twins == twin)
            return false;
        outcomes[byte] = own == twins ? OUTCOME_AS_TWIN : own;
        own_count += own != twins;
    }
    if (own_count > MOST_OWN_BYTES)
        return false;
    memcpy(request->outcomes, outcomes, sizeof outcomes);
    request->is_spread = false;
    return true;
}

static void reach(struct planner *p, uint32_t state)
{
    p->examples[state].arena = p->plan->arena;
    p->direct->states[state].has_code = true;
    PUSH(p->plan->arena, &p->reached, state);
}

static void reach_from(struct planner *p, uint32_t state, unsigned byte, uint32_t target)
{
    if (p->direct->states[target].has_code)
        return;
    struct text *example = &p->examples[target];
    reach(p, target);
    text_append(example, text_string(&p->examples[state]), p->examples[state].length);
    if (example->length <= LONGEST_EXAMPLE)
        text_add_byte(example, byte);
}

/* After a string's opening quote, which is also a token by itself, the automaton is in a state with
 * just the transitions of the string's loop. It notes its rule, and enters that loop. */
static bool enters_loop(struct planner *p, uint32_t state)
{
    struct direct_state *planned = &p->direct->states[state];
    uint32_t loop = step(p, state, 'x');
    if (planned->marked_rule == NO_RULE || planned->is_start || planned->keyword_set != NOT_FOUND ||
        p->plan->machine->is_conditional[state] || loop == state || !p->is_common[loop] ||
        dfa_rule(p->dfa, loop) != NO_RULE ||
        memcmp(dfa_row(p->dfa, state), dfa_row(p->dfa, loop),
               p->dfa->classes.count * sizeof(uint32_t)) != 0)
        return false;
    planned->twin = loop;
    p->direct->states[loop].shares_loop = true;
    reach_from(p, state, 'x', loop);
    return true;
}

static void note_outcome(struct planner *p, uint32_t state, unsigned byte, uint32_t outcome)
{
    struct direct_plan *direct = p->direct;
    direct->backs_up |= outcome == OUTCOME_BACK_UP;
    direct->checks_any |= outcome == OUTCOME_LOOKED_UP;
    if (outcome >= OUTCOME_IN_LOOP || outcome == state)
        return;
    if (outcome >= OUTCOME_TAKE) {
        direct->ends[outcome - OUTCOME_TAKE].is_unchecked = true;
    } else if (outcome >= OUTCOME_END) {
        direct->ends[outcome - OUTCOME_END].is_checked = true;
    } else {
        direct->states[outcome].is_target = true;
        reach_from(p, state, byte, outcome);
    }
}

static const char *quote_example(struct arena *arena, struct text *example)
{
    struct text quoted = {.arena = arena}, comment = {.arena = arena};
    quote_c_string(&quoted, text_string(example), example->length);
    quote_for_comment(&comment, quoted.bytes, quoted.length, 2 * (size_t)LONGEST_EXAMPLE);
    return text_string(&comment);
}

/* A NUL may be the end of the text, so it stops every match. */
static void plan_state(struct planner *p, uint32_t state)
{
    struct direct_state *planned = &p->direct->states[state];
    struct fork_request request = {.loop = state,
                                   .is_spread = planned->is_start,
                                   .may_use_vector = true,
                                   .is_direct = true,
                                   .early_outcome = OUTCOME_ONE_BYTE,
                                   .reads_data = !p->plan->has_names,
                                   .has_few_names = p->plan->reads_markup,
                                   .vector_takes_nul = dfa_step(p->dfa, state, 0) == state &&
                                                       !p->plan->machine->is_conditional[state]};
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        request.outcomes[byte] = outcome_of(p, state, byte);
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        if (misleads(p, state, byte))
            request.outcomes[byte] = OUTCOME_GIVE_UP;
    if (planned->is_start && !defers_to_twin(p, state, &request))
        plan_one_byte_row(p, state, &request);
    bool is_in_loop = enters_loop(p, state);
    for (unsigned byte = 0; byte < BYTE_VALUES && is_in_loop; byte++)
        request.outcomes[byte] = OUTCOME_IN_LOOP;
    /* Printable bytes come first, which makes better examples. */
    for (unsigned i = 0; i < BYTE_VALUES; i++)
        note_outcome(p, state, (i + '!') % BYTE_VALUES, request.outcomes[(i + '!') % BYTE_VALUES]);
    planned->fork = plan_fork(&p->plan->forks, &request);
    planned->example = quote_example(p->plan->arena, &p->examples[state]);
}

/* The start state that all of a rule's conditions share, if it has code. */
static uint32_t only_start(const struct planner *p, const struct rule *rule)
{
    uint32_t start = p->dfa->starts[start_index(rule->conditions.items[0], false)];
    for (size_t i = 0; i < 2 * rule->conditions.count; i++)
        if (p->dfa->starts[start_index(rule->conditions.items[i / 2], i % 2)] != start)
            return DEAD_STATE;
    return p->is_common[start] ? start : DEAD_STATE;
}

static void plan_ends(struct planner *p)
{
    const struct spec *spec = p->plan->spec;
    for (uint32_t rule = 1; rule < spec->rules.count; rule++) {
        struct direct_end *end = &p->direct->ends[rule];
        if (!end->is_checked && !end->is_unchecked)
            continue;
        end->goes_to_action = goes_to_action(p->plan, rule);
        if (!p->plan->rules[rule].is_skipped)
            continue;
        end->next_start = only_start(p, spec->rules.items[rule]);
        p->direct->restarts |= end->next_start == DEAD_STATE;
    }
}

/* By condition, the rules that it does not share with all the others. */
static const uint32_t *count_own_rules(const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    uint32_t *counts = NEW_ARRAY(plan->arena, uint32_t, spec->conditions.count);
    for (size_t number = 1; number < spec->rules.count; number++) {
        struct sequence conditions = spec->rules.items[number]->conditions;
        for (size_t i = 0; i < conditions.count && conditions.count < spec->conditions.count; i++)
            counts[conditions.items[i]]++;
    }
    return counts;
}

/* A compiler's time grows with the square of the states that jump to the code for backing up. Many
 * words with no rule for names make thousands, so the budget shrinks until few enough have code. */
static const bool *choose_states(const struct plan *plan, const bool *is_backing,
                                 size_t most_branches)
{
    enum { MOST_BACKING_STATES = 200 };
    const struct dfa *dfa = &plan->machine->minimal;
    const uint32_t *rule_counts = count_own_rules(plan);
    for (;; most_branches = most_branches * 3 / 4) {
        const bool *is_common =
            common_states(plan->arena, dfa, plan->keywords.stand_ins, rule_counts, most_branches);
        size_t count = 0;
        for (uint32_t state = 1; state < dfa->state_count; state++)
            count += is_common[state] && is_backing[state];
        if (count <= MOST_BACKING_STATES || plan->spec->options.engine == ENGINE_DIRECT)
            return is_common;
    }
}

void plan_direct(struct plan *plan, size_t most_branches)
{
    const struct dfa *dfa = &plan->machine->minimal;
    struct direct_plan *direct = NEW(plan->arena, struct direct_plan);
    direct->states = NEW_ARRAY(plan->arena, struct direct_state, dfa->state_count);
    direct->ends = NEW_ARRAY(plan->arena, struct direct_end, plan->spec->rules.count);
    direct->one_byte_rules.arena = plan->arena;
    const bool *is_backing = machine_backing_states(plan->arena, plan->machine);
    struct planner p = {
        .plan = plan,
        .dfa = dfa,
        .direct = direct,
        .is_backing = is_backing,
        .is_common = choose_states(plan, is_backing, most_branches),
        .examples = NEW_ARRAY(plan->arena, struct text, dfa->state_count),
    };
    for (uint32_t state = 0; state < dfa->state_count; state++)
        direct->states[state].keyword_set = direct->states[state].one_byte_row = NOT_FOUND;
    for (uint32_t i = 0; i < plan->keywords.sets.count; i++)
        direct->states[plan->keywords.sets.items[i].name_state].keyword_set = i;
    for (size_t i = 0; i < dfa->start_count; i++) {
        if (p.is_common[dfa->starts[i]] && !direct->states[dfa->starts[i]].is_start) {
            direct->states[dfa->starts[i]].is_start = true;
            if (i % 2 == 1 && p.is_common[dfa->starts[i - 1]])
                direct->states[dfa->starts[i]].twin = dfa->starts[i - 1];
            reach(&p, dfa->starts[i]);
        }
    }
    for (size_t i = 0; i < p.reached.count; i++)
        plan_state(&p, p.reached.items[i]);
    direct->state_count = (uint32_t)p.reached.count;
    direct->tests_first_start =
        p.is_common[dfa->starts[0]] &&
        dfa->start_count / (plan->has_line_starts ? 1 : 2) >= FEWEST_STARTS_IN_TABLE;
    plan_ends(&p);
    plan->direct = direct;
}
