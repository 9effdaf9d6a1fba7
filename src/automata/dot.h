/* Automata as pictures, in Graphviz's language. */
#ifndef MUNCH_AUTOMATA_DOT_H
#define MUNCH_AUTOMATA_DOT_H

#include "automata/machine.h"
#include "regex/symbols.h"

struct legend {
    const char *const *start_names;          /* by start; NULL leaves one out */
    const char *const *rule_names;           /* by rule, or NULL to name none */
    const char *const *const *capture_names; /* by rule and capture */
    uint32_t faint_rule;                     /* drawn in grey, or NO_RULE */
    const struct symbols *symbols;           /* what the bytes stand for, or NULL for themselves */
    bool lists_symbols;                      /* a,b,c instead of [a-c] */
};

void draw_nfa(struct text *out, const struct nfa *nfa, const struct legend *legend);

/* States keep their numbers, and the dead one is left out. */
void draw_dfa(struct text *out, const struct dfa *dfa, const struct legend *legend);

#endif
