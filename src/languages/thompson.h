/* Thompson's construction as books give it, for people to read. The one in nfa.h makes fewer
 * states, which would not be those of a student's own answer. */
#ifndef MUNCH_LANGUAGES_THOMPSON_H
#define MUNCH_LANGUAGES_THOMPSON_H

#include "languages/graph.h"

/* The pattern is over bytes, and its captures play no part. States are numbered from left to right,
 * so 0 is the start and the last one accepts. NULL if the automaton would be too large. */
const struct graph *thompson_graph(struct arena *arena, const struct regex *regex);

#endif
