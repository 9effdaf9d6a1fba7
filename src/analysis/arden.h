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

/* In a step and its terms, the number after the last state's stands for no state: its equation is
 * that of the whole language, and its term is the constant one. */
struct term {
    struct form *factor;
    uint32_t state;
};

enum step_kind { STEP_EQUATION, STEP_RULE, STEP_SUBSTITUTION };

/* A state's equation: as it is set up, after Arden's rule, or with another one put into it. */
struct step {
    enum step_kind kind;
    uint32_t state, solved;
    VECTOR(struct term) terms;
};

struct working {
    VECTOR(struct step) steps;
    size_t size; /* of its factors, in characters */
};

/* Leaves the start state for the end, as books do. NULL if the working would be too long. */
struct form *solve_with_working(struct algebra *algebra, const struct graph *graph,
                                struct working *working);

static inline struct form *shorter_form(struct form *a, struct form *b)
{
    return !a || (b && b->size < a->size) ? b : a;
}

#endif
