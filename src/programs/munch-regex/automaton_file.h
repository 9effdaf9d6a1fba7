/* Reads an automaton's file, which is a transition table or a list of transitions. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_AUTOMATON_FILE_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_AUTOMATON_FILE_H

#include "languages/graph.h"
#include "programs/munch-regex/query.h"

enum label_kind { LABEL_SYMBOLS, LABEL_EMPTY, LABEL_ANY };

struct label {
    enum label_kind kind;
    struct charset symbols;
};

struct transition {
    uint32_t from, to;
    struct label label;
};

struct automaton_file {
    const char *path;
    VECTOR(const char *) names;
    number_vector starts, accepts;
    VECTOR(struct transition) transitions;
    VECTOR(struct charset) symbols; /* of each column or label, even one that leads nowhere */
};

/* Adds its symbols to the alphabet. After an error, the automaton has no states. An operand is read
 * only once, since it may be standard input. */
const struct automaton_file *read_automaton(struct query *query, const char *path);

/* The graph's arrows read symbols (see languages/symbols.h), so call this only after all operands
 * have been read. */
struct graph graph_of_file(struct query *query, const struct automaton_file *file);

#endif
