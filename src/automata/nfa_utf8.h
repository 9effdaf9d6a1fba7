/* A set of Unicode characters as states that read their UTF-8 bytes. */
#ifndef MUNCH_AUTOMATA_NFA_UTF8_H
#define MUNCH_AUTOMATA_NFA_UTF8_H

#include "automata/nfa.h"

/* No overlong form and no surrogate leads from the result to `next`. */
uint32_t nfa_add_characters(struct nfa *nfa, struct charset set, uint32_t next);

#endif
