/* From an automaton back to a pattern.
 *
 * Each state has an equation, X = aY | bZ | ε, for the strings that lead from it to acceptance.
 * Arden's rule solves X = rX | s as X = r*s, which then takes X's place in the other equations. */
#ifndef MUNCH_ANALYSIS_ARDEN_H
#define MUNCH_ANALYSIS_ARDEN_H

#include "automata/graph.h"
#include "regex/forms.h"

/* NULL past LIMIT_EQUATIONS states, or if the pattern would pass LIMIT_BUILT_PATTERN. */
struct form *solve_graph(struct algebra *algebra, const struct graph *graph);

static inline struct form *shorter_form(struct form *a, struct form *b)
{
    return !a || (b && b->size < a->size) ? b : a;
}

#endif
