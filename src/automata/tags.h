/* The passes that build a tagged automaton, in their order. */
#ifndef MUNCH_AUTOMATA_TAGS_H
#define MUNCH_AUTOMATA_TAGS_H

#include "automata/tdfa.h"

/* Returns each tag's place. */
struct tag_place *fix_tags(struct arena *arena, const struct regex *regex, uint32_t tag_count,
                           enum encoding encoding);

/* Fills in the automaton for the tags whose places it does not have. False if it is too large. */
bool determinize_tags(struct arena *arena, const struct nfa *nfa, uint32_t entry,
                      struct tdfa *tdfa);

/* Drops the stores that nothing reads, then merges the states that act alike. */
void optimize_tags(struct arena *arena, struct tdfa *tdfa);

#endif
