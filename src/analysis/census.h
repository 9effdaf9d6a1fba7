/* How many strings a minimal automaton accepts, and how to make more of them. */
#ifndef MUNCH_ANALYSIS_CENSUS_H
#define MUNCH_ANALYSIS_CENSUS_H

#include "automata/dfa.h"
#include "regex/symbols.h"

bool is_finite(const struct dfa *dfa);

/* The strings of characters in a finite language, in decimal. NULL if that is too much work. */
const char *count_strings(struct arena *arena, const struct dfa *dfa,
                          const struct symbols *symbols);

/* A string that is this long and is accepted passes through some state twice. */
static inline uint32_t pumping_length(const struct dfa *dfa)
{
    return dfa->state_count > 1 ? dfa->state_count - 1 : 1;
}

/* A string of an infinite language that has at least the pumping length. */
struct text long_string(struct arena *arena, const struct dfa *dfa);

/* Finds the first stretch of an accepted string that starts and ends in the same state. */
bool find_loop(const struct dfa *dfa, struct text string, size_t *start, size_t *end);

#endif
