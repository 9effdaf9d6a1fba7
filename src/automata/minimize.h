#ifndef MUNCH_AUTOMATA_MINIMIZE_H
#define MUNCH_AUTOMATA_MINIMIZE_H

#include "automata/dfa.h"

/* Returns the automaton with the fewest states and classes that accepts the same rules on every
 * input. Its states are numbered breadth first from the starts, so equal automata are identical. */
struct dfa minimize(struct arena *arena, const struct dfa *dfa);

#endif
