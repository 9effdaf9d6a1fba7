/* From an automaton back to a pattern.
 *
 * Each state has an equation, X = aY | bZ | ε, for the strings that lead from it to acceptance.
 * Arden's rule solves X = rX | s as X = r*s, which then takes X's place in the other equations. */
#ifndef MUNCH_LANGUAGES_ARDEN_H
#define MUNCH_LANGUAGES_ARDEN_H

#include "languages/forms.h"
#include "languages/graph.h"

/* Returns NULL if there are more than LIMIT_EQUATIONS states, or if the pattern would be longer
 * than LIMIT_BUILT_PATTERN. */
struct form *solve_graph(struct algebra *algebra, const struct graph *graph);

/* In steps and terms, the number that follows the last state's is special. As an equation it is the
 * equation of the whole language, and as a term it is the constant term. */
struct term {
    struct form *factor;
    uint32_t state;
};

enum step_kind { STEP_EQUATION, STEP_RULE, STEP_SUBSTITUTION };

/* One state's equation at some moment: as first written, after Arden's rule, or after another
 * equation was substituted into it. */
struct step {
    enum step_kind kind;
    uint32_t state, solved;
    VECTOR(struct term) terms;
};

struct working {
    VECTOR(struct step) steps;
    size_t size; /* the total length of the factors, in characters */
};

/* Also records each step. It solves the start state last, as textbooks do. Returns NULL if the
 * steps would be too long to show. */
struct form *solve_with_working(struct algebra *algebra, const struct graph *graph,
                                struct working *working);

static inline struct form *shorter_form(struct form *a, struct form *b)
{
    return !a || (b && b->size < a->size) ? b : a;
}

#endif
