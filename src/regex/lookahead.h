/* Takes the lookaheads out of a pattern's tree, since an automaton has one for a whole rule. */
#ifndef MUNCH_REGEX_LOOKAHEAD_H
#define MUNCH_REGEX_LOOKAHEAD_H

#include "regex/regex.h"

typedef VECTOR(struct pattern) pattern_vector;

/* Returns the pattern's cases: patterns that each have at most one lookahead, which applies to all
 * of the case. Together they match what the pattern does, with the same captures, and no two of
 * them match the same text before the same character. So `a|(b(?=x))` has the cases `b(?=x)` and
 * `a`. The tree must have a lookahead. Returns no case if there would be more than `most`. */
pattern_vector pattern_cases(struct arena *arena, struct pattern pattern, size_t most);

/* The tree as if each of its lookaheads held. */
const struct regex *regex_without_lookaheads(struct arena *arena, const struct regex *regex);

#endif
