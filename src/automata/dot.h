/* Automata as pictures, in Graphviz's language. */
#ifndef MUNCH_AUTOMATA_DOT_H
#define MUNCH_AUTOMATA_DOT_H

#include "automata/machine.h"
#include "automata/state_table.h"
#include "regex/symbols.h"

struct legend {
    /* For each start state; a NULL name leaves that start out. */
    const char *const *start_names;
    const char *const *rule_names;           /* for each rule; NULL if no rule is to be named */
    const char *const *const *capture_names; /* by rule and capture */
    uint32_t faint_rule;                     /* drawn in grey, or NO_RULE */
};

void draw_nfa(struct text *out, const struct nfa *nfa, const struct legend *legend);

/* States keep their numbers, and the dead one is left out. */
void draw_dfa(struct text *out, const struct dfa *dfa, const struct legend *legend);

/* Each node and edge has an id, so that a web page can highlight it. The state in row 3 has the id
 * s3, and its edge to the state in row 4 has the id s3-s4. The separator is printed between the
 * symbols of a label. */
void draw_table(struct text *out, const struct state_table *table, const struct symbols *symbols,
                const char *separator);

#endif
