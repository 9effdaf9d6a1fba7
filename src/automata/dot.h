/* Automata as pictures, in Graphviz's language. */
#ifndef MUNCH_AUTOMATA_DOT_H
#define MUNCH_AUTOMATA_DOT_H

#include "automata/machine.h"
#include "automata/state_table.h"
#include "regex/symbols.h"

struct legend {
    const char *const *start_names;          /* by start; NULL leaves one out */
    const char *const *rule_names;           /* by rule, or NULL to name none */
    const char *const *const *capture_names; /* by rule and capture */
    uint32_t faint_rule;                     /* drawn in grey, or NO_RULE */
};

void draw_nfa(struct text *out, const struct nfa *nfa, const struct legend *legend);

/* States keep their numbers, and the dead one is left out. */
void draw_dfa(struct text *out, const struct dfa *dfa, const struct legend *legend);

/* So that a page can point at them, the state in row 3 has the id s3, and its edge to the one in
 * row 4 the id s3-s4. The separator stands between the symbols of a label. */
void draw_table(struct text *out, const struct state_table *table, const struct symbols *symbols,
                const char *separator);

#endif
