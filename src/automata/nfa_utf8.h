/* A set of Unicode characters as states that read their UTF-8 bytes. */
#ifndef MUNCH_AUTOMATA_NFA_UTF8_H
#define MUNCH_AUTOMATA_NFA_UTF8_H

#include "automata/nfa.h"

/* The states accept only valid UTF-8: no overlong form and no surrogate leads to `next`. */
uint32_t nfa_add_characters(struct nfa *nfa, struct charset set, uint32_t next);

#endif
