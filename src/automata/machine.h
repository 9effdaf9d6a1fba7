/* All the automata of one scanner. */
#ifndef MUNCH_AUTOMATA_MACHINE_H
#define MUNCH_AUTOMATA_MACHINE_H

#include "automata/dfa.h"
#include "automata/tdfa.h"

enum tail_kind { TAIL_NONE, TAIL_AFTER_FIXED_HEAD, TAIL_FIXED, TAIL_VARIABLE };

/* How to find the positions inside a rule's match. */
struct rule_positions {
    enum tail_kind tail;
    uint32_t length;             /* of the fixed head or tail */
    const struct tdfa *split;    /* for TAIL_VARIABLE; it reads the whole match */
    const struct tdfa *captures; /* NULL without any; it reads the head */
};

/* The starts are in the order of start_index. A match of no bytes never wins, since the default
 * rule takes one or more. */
struct machine {
    struct nfa nfa;
    struct dfa dfa, minimal;
    struct rule_positions *positions; /* by rule */
    bool reads_invalid; /* the automata must be shown INVALID_BYTE for each invalid byte */
};

#endif
