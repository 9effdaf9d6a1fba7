/* How the languages of two automata differ. */
#ifndef MUNCH_LANGUAGES_DIFFERENCE_H
#define MUNCH_LANGUAGES_DIFFERENCE_H

#include "automata/dfa.h"

/* Do two minimal automata, each of one pattern, accept the same strings? */
bool dfa_equals(const struct dfa *a, const struct dfa *b);

/* Returns the minimal DFA for the strings that exactly one of the two DFAs accepts. With
 * `is_one_way`, it is for the strings that only the first accepts. Returns NULL if the result would
 * be too large. */
const struct dfa *dfa_of_difference(struct arena *arena, const struct dfa *a, const struct dfa *b,
                                    bool is_one_way, uint32_t max_states);

#endif
