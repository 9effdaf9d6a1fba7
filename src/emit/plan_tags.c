/* Plans the tagged automata as code, and numbers the names of captures across the rules. */
#include "emit/plan.h"

/* Moves that do the same share the number of the first. A byte with no move cannot occur. */
static uint32_t outcome_of(const struct tdfa *tdfa, uint32_t state, unsigned byte)
{
    uint32_t first = state * tdfa->classes.count, move = first + tdfa->classes.of_byte[byte];
    if (tdfa->moves[move] == DEAD_STATE)
        return OUTCOME_ANY;
    while (tdfa->moves[first] != tdfa->moves[move] ||
           tdfa->move_programs[first] != tdfa->move_programs[move])
        first++;
    return first;
}

static struct tagged_plan plan_automaton(struct plan *plan, const struct tdfa *tdfa)
{
    struct tagged_plan tagged = {.tdfa = tdfa};
    if (!tdfa)
        return tagged;
    tagged.forks = NEW_ARRAY(plan->arena, struct fork, tdfa->state_count);
    tagged.is_target = NEW_ARRAY(plan->arena, bool, tdfa->state_count);
    for (uint32_t state = 1; state < tdfa->state_count; state++) {
        struct fork_request request = {.loop = OUTCOME_GIVE_UP,
                                       .may_use_vector = !tdfa->reads_invalid};
        for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
            uint32_t move = request.outcomes[byte] = outcome_of(tdfa, state, byte);
            if (move != OUTCOME_ANY && tdfa->moves[move] == state && tdfa->move_programs[move] == 0)
                request.loop = move;
            else if (move != OUTCOME_ANY)
                tagged.is_target[tdfa->moves[move]] = true;
        }
        tagged.forks[state] = plan_fork(&plan->forks, &request);
    }
    return tagged;
}

void plan_tags(struct plan *plan)
{
    struct interner names = {.arena = plan->arena};
    for (size_t number = 1; number < plan->spec->rules.count; number++) {
        const name_vector *captures = &plan->spec->rules.items[number]->captures;
        struct rule_plan *rule = &plan->rules[number];
        rule->split = plan_automaton(plan, plan->machine->positions[number].split);
        rule->captures = plan_automaton(plan, plan->machine->positions[number].captures);
        rule->capture_names = NEW_ARRAY(plan->arena, uint32_t, captures->count);
        for (size_t i = 0; i < captures->count; i++) {
            rule->capture_names[i] = intern_name(&names, captures->items[i]);
            if (rule->capture_names[i] == plan->capture_names.count)
                PUSH(plan->arena, &plan->capture_names, captures->items[i]);
        }
    }
}
