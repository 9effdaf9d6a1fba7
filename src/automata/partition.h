/* Finds equivalent states by Hopcroft's algorithm, in O(transitions × log states) time. */
#ifndef MUNCH_AUTOMATA_PARTITION_H
#define MUNCH_AUTOMATA_PARTITION_H

#include "support/vector.h"

/* A label is a number for what a state does, such as the rules that it accepts. Label 0 means that
 * the state does nothing. State 0 is the dead state. */
struct labelled_graph {
    uint32_t state_count, symbol_count;
    const uint32_t *moves; /* the transitions: for each state, a target for each symbol */
    const uint32_t *labels;
};

/* Returns each state's block, which is a number below state_count. Two states are in the same block
 * if every string leads them to states with equal labels. Block 0 holds the states that can reach
 * only label 0. */
uint32_t *equivalent_states(struct arena *arena, const struct labelled_graph *graph);

#endif
