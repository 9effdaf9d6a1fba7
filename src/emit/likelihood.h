/* A rough model of the text that scanners read, for choices that only bear on speed. */
#ifndef MUNCH_EMIT_LIKELIHOOD_H
#define MUNCH_EMIT_LIKELIHOOD_H

#include "automata/dfa.h"

/* How often a byte occurs in programs and prose, on a scale where the rarest has 1. */
uint32_t byte_weight(unsigned byte);

/* By rule, how many in a million of the tokens from a start state are likely to be its own. */
uint32_t *token_shares(struct arena *arena, const struct dfa *dfa, uint32_t start,
                       size_t rule_count);

/* Marks the states that are likely to be entered most, with at most so many transitions to other
 * states among them. Each state is read as its stand-in. */
bool *common_states(struct arena *arena, const struct dfa *dfa, const uint32_t *stand_ins,
                    const uint32_t *rule_counts, size_t most_branches);

#endif
