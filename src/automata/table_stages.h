/* From an NFA's table to a DFA's, and from that to the minimal one. */
#ifndef MUNCH_AUTOMATA_TABLE_STAGES_H
#define MUNCH_AUTOMATA_TABLE_STAGES_H

#include "automata/state_table.h"

/* The subset construction. States are named A, B, ... as they are found, but for the letters that
 * the NFA uses. The empty set is a state only if the result is to be complete. NULL if the table
 * would pass LIMIT_TABLE_ENTRIES. */
const struct state_table *table_by_subsets(struct arena *arena, const struct state_table *nfa,
                                           bool is_complete);

/* The DFA itself if no cell is empty, or else a copy whose last row is a new dead state. */
const struct state_table *table_completed(struct arena *arena, const struct state_table *dfa);

/* For each state, whether some input leads to it. */
const bool *table_reachable(struct arena *arena, const struct state_table *dfa);

/* Each block of equivalent states takes the name of its first. The block of the dead states is
 * kept only if the DFA is complete, so that an answer has the form of its question. */
const struct state_table *table_minimized(struct arena *arena, const struct state_table *dfa);

/* Where a DFA goes, or NO_STATE. */
static inline uint32_t table_step(const struct state_table *dfa, uint32_t state, size_t column)
{
    const number_vector *cell = table_cell(dfa, state, column);
    return cell->count > 0 ? cell->items[0] : NO_STATE;
}

#endif
