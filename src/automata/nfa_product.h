/* Intersection and difference, which only a deterministic automaton can compute. */
#ifndef MUNCH_AUTOMATA_NFA_PRODUCT_H
#define MUNCH_AUTOMATA_NFA_PRODUCT_H

#include "automata/dfa.h"

/* The automaton of one operator, kept because a repeat builds its body many times. */
struct nfa_product {
    const struct regex *regex;
    struct dfa dfa;
};

/* If a size limit is exceeded, the NFA is marked as too large and the result must not be used. */
uint32_t nfa_add_product(struct nfa *nfa, const struct regex *regex, uint32_t next);

#endif
