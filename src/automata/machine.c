#include "automata/machine.h"

void machine_mark_states(struct arena *arena, struct machine *machine)
{
    const struct dfa *dfa = &machine->minimal;
    bool *is_conditional = NEW_ARRAY(arena, bool, dfa->state_count);
    bool *may_fail = NEW_ARRAY(arena, bool, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        struct sequence rules = dfa_rules(dfa, state);
        size_t conditional = 0;
        while (conditional < rules.count && machine->positions[rules.items[conditional]].lookahead)
            conditional++;
        is_conditional[state] = conditional > 0;
        may_fail[state] = conditional == rules.count;
    }
    machine->is_conditional = is_conditional;
    machine->may_fail = may_fail;
}

/* The minimal automaton, accepting only where no lookahead can make it fail. */
static struct dfa certain_accepts(struct arena *arena, const struct machine *machine)
{
    struct dfa dfa = machine->minimal;
    dfa.accepts = NEW_ARRAY(arena, uint32_t, dfa.state_count);
    for (uint32_t state = 0; state < dfa.state_count; state++)
        if (!machine->may_fail[state])
            dfa.accepts[state] = machine->minimal.accepts[state];
    return dfa;
}

bool *machine_backing_states(struct arena *arena, const struct machine *machine)
{
    struct dfa dfa = certain_accepts(arena, machine);
    return dfa_backing_states(arena, &dfa);
}

bool machine_backs_up_without_bound(const struct machine *machine)
{
    struct arena scratch = {0};
    struct dfa dfa = certain_accepts(&scratch, machine);
    bool is_unbounded = dfa_backs_up_without_bound(&dfa);
    arena_release(&scratch);
    return is_unbounded;
}

bool machine_may_fail_twice(const struct machine *machine)
{
    struct arena scratch = {0};
    struct dfa dfa = certain_accepts(&scratch, machine);
    bool may_fail_twice = dfa_may_fail_twice(&dfa);
    arena_release(&scratch);
    return may_fail_twice;
}
