/* From an NFA's table to a DFA's, and from that to the minimal one. */
#ifndef MUNCH_LANGUAGES_TABLE_STAGES_H
#define MUNCH_LANGUAGES_TABLE_STAGES_H

#include "languages/state_table.h"

/* The subset construction. States are named A, B and so on as they are found, skipping the letters
 * that the NFA uses as names. The empty set becomes a state only if a complete DFA is asked for.
 * Returns NULL if the table would exceed LIMIT_TABLE_ENTRIES. */
const struct state_table *table_by_subsets(struct arena *arena, const struct state_table *nfa,
                                           bool is_complete);

/* Returns the DFA itself if it has no empty cell. Otherwise returns a copy in which the missing
 * transitions lead to a new dead state, in the last row. */
const struct state_table *table_completed(struct arena *arena, const struct state_table *dfa);

/* For each state, whether some input leads to it. */
const bool *table_reachable(struct arena *arena, const struct state_table *dfa);

/* Each block of equivalent states is named after its first state. The block of dead states is kept
 * only if the DFA is complete, so the result is complete exactly if the input is. */
const struct state_table *table_minimized(struct arena *arena, const struct state_table *dfa);

/* Returns the target of a DFA's transition, or NO_STATE if there is none. */
static inline uint32_t table_step(const struct state_table *dfa, uint32_t state, size_t column)
{
    const number_vector *cell = table_cell(dfa, state, column);
    return cell->count > 0 ? cell->items[0] : NO_STATE;
}

#endif
