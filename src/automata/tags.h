/* The passes that build a tagged automaton, in their order. */
#ifndef MUNCH_AUTOMATA_TAGS_H
#define MUNCH_AUTOMATA_TAGS_H

#include "automata/tdfa.h"

/* Finds the tags whose positions are fixed, and so need no register. Returns each tag's place. */
struct tag_place *fix_tags(struct arena *arena, const struct regex *regex, uint32_t tag_count,
                           enum encoding encoding);

/* Builds the automaton for the tags that are not fixed. Returns false if it is too large. */
bool determinize_tags(struct arena *arena, const struct nfa *nfa, uint32_t entry,
                      struct tdfa *tdfa);

/* Removes stores to registers that are never read, and then merges equivalent states. */
void optimize_tags(struct arena *arena, struct tdfa *tdfa);

#endif
