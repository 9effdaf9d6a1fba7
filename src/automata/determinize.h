/* The subset construction. It ignores tags; tdfa.h has the construction that keeps them. */
#ifndef MUNCH_AUTOMATA_DETERMINIZE_H
#define MUNCH_AUTOMATA_DETERMINIZE_H

#include "automata/dfa.h"

enum budget { BUDGET_NONE, BUDGET_STATES, BUDGET_WORK };

struct determinization {
    struct dfa dfa; /* valid unless a budget was exceeded */
    enum budget exceeded;
    uint32_t blamed_rule; /* the rule that contributed most to the excess */
    size_t work;
};

/* A DFA state may match several rules. It lists the earliest, and also the next one if `passes_on`
 * is true for the rule just listed, as it is for a rule that can REJECT. `passes_on` is indexed by
 * rule, and NULL means false for all. The limits on states and on work both grow with
 * `max_states`. */
struct determinization determinize(struct arena *arena, const struct nfa *nfa, uint32_t max_states,
                                   const bool *passes_on);

#endif
