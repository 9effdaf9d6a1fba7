/* Automata for a single pattern, outside any spec. */
#ifndef MUNCH_AUTOMATA_LANGUAGE_H
#define MUNCH_AUTOMATA_LANGUAGE_H

#include "automata/machine.h"

/* In the result the pattern is rule 1, and there is one start state. Returns NULL if an automaton
 * would be too large. */
const struct dfa *minimal_dfa_of(struct arena *arena, const struct regex *regex,
                                 enum encoding encoding, uint32_t max_states);

/* The state that a text leads to. */
uint32_t dfa_run(const struct dfa *dfa, uint32_t state, const char *text, size_t length);

static inline bool dfa_accepts(const struct dfa *dfa, uint32_t state)
{
    return dfa->accepts[state] != ACCEPTS_NOTHING;
}

#endif
