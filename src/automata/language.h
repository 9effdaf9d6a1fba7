/* The automata of one pattern by itself. */
#ifndef MUNCH_AUTOMATA_LANGUAGE_H
#define MUNCH_AUTOMATA_LANGUAGE_H

#include "automata/machine.h"

/* The pattern is rule 1, and there is one start. NULL if an automaton would grow too large. */
struct machine *compile_regex(struct arena *arena, const struct regex *regex,
                              enum encoding encoding, uint32_t max_states);

/* Just the minimal automaton, or NULL. */
const struct dfa *minimal_dfa_of(struct arena *arena, const struct regex *regex,
                                 enum encoding encoding, uint32_t max_states);

/* Do two minimal automata, each of one pattern, accept the same strings? */
bool dfa_equals(const struct dfa *a, const struct dfa *b);

/* The minimal automaton for the strings that just one of the two accepts, or with `is_one_way` for
 * those that just the first does. NULL if it would grow too large. */
const struct dfa *dfa_of_difference(struct arena *arena, const struct dfa *a, const struct dfa *b,
                                    bool is_one_way, uint32_t max_states);

/* The state that a text leads to. */
uint32_t dfa_run(const struct dfa *dfa, uint32_t state, const char *text, size_t length);

static inline bool dfa_accepts(const struct dfa *dfa, uint32_t state)
{
    return dfa->accepts[state] != ACCEPTS_NOTHING;
}

#endif
