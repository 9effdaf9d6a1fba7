/* Example inputs. A state's witness is the shortest input that leads to it, and the easiest to read
 * if there are several. */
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
    number_vector states; /* the states that have a witness, the best witness first */
    const struct witness_step *steps;
    const uint32_t *step_of; /* for each state, the last step of its witness */
};

/* Searches from `count` start states, beginning with the one at index `first`. */
struct witnesses find_witnesses(struct arena *arena, const struct dfa *dfa, size_t first,
                                size_t count, enum encoding encoding);

/* Like find_witnesses from one start state, but only for inputs of one character. */
struct witnesses find_characters(struct arena *arena, const struct dfa *dfa, size_t start,
                                 enum encoding encoding);

struct witness witness_for(struct arena *arena, const struct witnesses *witnesses, uint32_t state);

/* Of the states that accept the rule, either first or after a REJECT, returns the one with the best
 * witness. Returns DEAD_STATE if no state accepts the rule. */
uint32_t best_state_for_rule(const struct witnesses *witnesses, const struct dfa *dfa,
                             uint32_t rule);

/* Finds the best text that rule 1 matches from the first start state. The text may be empty. */
bool find_shortest_match(const struct dfa *dfa, enum encoding encoding, struct text *match);

#endif
