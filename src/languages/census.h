/* Counts the strings that a minimal DFA accepts, and applies the pumping lemma to it. */
#ifndef MUNCH_LANGUAGES_CENSUS_H
#define MUNCH_LANGUAGES_CENSUS_H

#include "automata/dfa.h"
#include "languages/symbols.h"

bool is_finite(const struct dfa *dfa);

/* Returns the number of strings in a finite language, in decimal. Returns NULL if counting them is
 * too much work. */
const char *count_strings(struct arena *arena, const struct dfa *dfa,
                          const struct symbols *symbols);

/* An accepted string of at least this length visits some state twice. */
static inline uint32_t pumping_length(const struct dfa *dfa)
{
    return dfa->state_count > 1 ? dfa->state_count - 1 : 1;
}

/* Returns a string of an infinite language, at least as long as the pumping length. */
struct text long_string(struct arena *arena, const struct dfa *dfa);

/* Finds the first substring of an accepted string that starts and ends in the same state. */
bool find_loop(const struct dfa *dfa, struct text string, size_t *start, size_t *end);

#endif
