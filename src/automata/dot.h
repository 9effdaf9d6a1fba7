/* Automata as pictures, in Graphviz's language. */
#ifndef MUNCH_AUTOMATA_DOT_H
#define MUNCH_AUTOMATA_DOT_H

#include "automata/machine.h"
#include "support/text.h"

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

/* A picture that is being written. The label is that of the next node or edge. */
struct drawing {
    struct arena scratch;
    struct text *out;
    const struct legend *legend;
    struct text label;
};

void open_drawing(struct drawing *drawing);
void close_drawing(struct drawing *drawing);

/* Writes the pending label as an attribute, wrapped to a readable width, and then clears it. */
void add_label(struct drawing *drawing);

#endif
