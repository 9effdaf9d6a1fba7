/* Finds the states that no input tells apart, by Hopcroft's method, in O(moves log states). */
#ifndef MUNCH_AUTOMATA_PARTITION_H
#define MUNCH_AUTOMATA_PARTITION_H

#include "support/vector.h"

/* State 0 is dead. Label 0 says that a state has nothing to show but its moves. */
struct labelled_graph {
    uint32_t state_count, symbol_count;
    const uint32_t *moves; /* a row of symbols for each state */
    const uint32_t *labels;
};

/* Returns each state's block, a number below state_count. States share a block if every string
 * leads them to equal labels, so block 0 has those that can reach no label but 0. */
uint32_t *equivalent_states(struct arena *arena, const struct labelled_graph *graph);

#endif
