/* Example inputs: the shortest that leads to a state, and among those the easiest to read. */
#ifndef MUNCH_AUTOMATA_WITNESS_H
#define MUNCH_AUTOMATA_WITNESS_H

#include "automata/dfa.h"
#include "support/text.h"

/* The most readable byte of each class, the best first. */
struct sample_bytes {
    uint32_t count;
    uint8_t bytes[BYTE_VALUES];
};

struct sample_bytes sample_bytes_of(const struct byte_classes *classes, enum encoding encoding);

/* How hard a byte is to read. Letters cost least, and control bytes most. */
uint32_t reading_cost(unsigned byte, enum encoding encoding);

/* A witness is never empty. In UTF-8 it is whole characters, and holds INVALID_BYTE only if no
 * valid text leads to its state. */
struct witness {
    struct text text;
    size_t start; /* an index in the automaton's starts */
};

struct witnesses {
    number_vector states; /* that have a witness, in the order of those, the best first */
    const struct witness_step *steps;
    const uint32_t *step_of; /* by state */
};

/* Searches from `count` starts, beginning with the one at index `first`. */
struct witnesses find_witnesses(struct arena *arena, const struct dfa *dfa, size_t first,
                                size_t count, enum encoding encoding);

/* The same from one start, but only as far as one character leads. */
struct witnesses find_characters(struct arena *arena, const struct dfa *dfa, size_t start,
                                 enum encoding encoding);

struct witness witness_for(struct arena *arena, const struct witnesses *witnesses, uint32_t state);

/* The best of the states that accept the rule, first or after a REJECT. DEAD_STATE if none does. */
uint32_t best_state_for_rule(const struct witnesses *witnesses, const struct dfa *dfa,
                             uint32_t rule);

/* Finds the best text that rule 1 matches from the first start, which may be the empty one. */
bool find_shortest_match(const struct dfa *dfa, enum encoding encoding, struct text *match);

#endif
