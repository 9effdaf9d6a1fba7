/* The subset construction. Tags play no part in it: see tdfa.h. */
#ifndef MUNCH_AUTOMATA_DETERMINIZE_H
#define MUNCH_AUTOMATA_DETERMINIZE_H

#include "automata/dfa.h"

enum budget { BUDGET_NONE, BUDGET_STATES, BUDGET_WORK };

struct determinization {
    struct dfa dfa; /* valid unless a budget was exceeded */
    enum budget exceeded;
    uint32_t blamed_rule; /* that did most to exceed it */
    size_t work;
};

/* A state accepts its earliest rule, and each later one for as long as `passes_on` holds for the
 * rule before. That array is indexed by rule, and NULL stands for all false. Both budgets grow
 * with `max_states`. */
struct determinization determinize(struct arena *arena, const struct nfa *nfa, uint32_t max_states,
                                   const bool *passes_on);

#endif
