/* An automaton as a plain list of transitions. They are called arrows here, as in a drawing. */
#ifndef MUNCH_LANGUAGES_GRAPH_H
#define MUNCH_LANGUAGES_GRAPH_H

#include "automata/dfa.h"

/* An arrow whose set of bytes is empty is an ε-transition. */
struct arrow {
    uint32_t from, to;
    struct byteset bytes;
};

struct graph {
    uint32_t state_count;
    number_vector starts, accepts;
    VECTOR(struct arrow) arrows;
};

/* Converts a DFA, using its first start state and leaving out the dead state. */
struct graph graph_of_dfa(struct arena *arena, const struct dfa *dfa);

/* Accepts the same strings, backwards. */
struct graph graph_reverse(struct arena *arena, const struct graph *graph);

/* A homomorphism replaces each symbol of its domain by a string, which is the symbol's image. */
struct image {
    unsigned symbol;
    const char *string;
    size_t length;
};

/* Accepts the strings over the domain whose images the automaton accepts. */
struct graph graph_of_inverse_image(struct arena *arena, const struct dfa *dfa,
                                    const struct image *images, size_t count);

/* Returns NULL if the DFA would be too large. */
const struct dfa *minimal_dfa_of_graph(struct arena *arena, const struct graph *graph,
                                       uint32_t max_states);

#endif
