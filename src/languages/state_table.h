/* Automata as books show them: a transition table whose states have names. Nothing is merged or
 * packed for speed, so each stage is the one that a student finds by hand. */
#ifndef MUNCH_LANGUAGES_STATE_TABLE_H
#define MUNCH_LANGUAGES_STATE_TABLE_H

#include "languages/graph.h"

struct table_row {
    const char *name;
    bool is_start, is_accepting;
    struct sequence members; /* the states of the origin table that this state stands for */
    number_vector *cells;    /* the sorted targets for each column, and then for ε */
};

struct columns {
    const struct byteset *items; /* no two overlap */
    size_t count;
};

struct state_table {
    struct columns columns;
    VECTOR(struct table_row) rows;
    const struct state_table *origin; /* the table that this one was built from, or NULL */
};

/* The bytes of each arrow must be a union of whole columns. If no names are given, the states are
 * named by their numbers. Returns NULL if the table would exceed LIMIT_TABLE_ENTRIES. */
const struct state_table *table_of_graph(struct arena *arena, const struct graph *graph,
                                         const char *const *names, struct columns columns);

/* The graph has one arrow for all the symbols between two states, and a separate arrow for ε. */
struct graph graph_of_table(struct arena *arena, const struct state_table *table);

/* The row has no transitions yet. The pointer is valid until the next row is added. */
struct table_row *table_add_row(struct arena *arena, struct state_table *table, const char *name);

static inline size_t empty_column(const struct state_table *table)
{
    return table->columns.count;
}

static inline const number_vector *table_cell(const struct state_table *table, uint32_t state,
                                              size_t column)
{
    return &table->rows.items[state].cells[column];
}

bool table_has_empty_transitions(const struct state_table *table);

/* Does the table have one start state, no ε-transition, and at most one target in each cell? */
bool table_is_deterministic(const struct state_table *table);

/* These return sets of states, in ascending order. */
struct sequence table_starts(struct arena *arena, const struct state_table *table);
struct sequence table_targets(struct arena *arena, const struct state_table *table,
                              struct sequence states, size_t column);
struct sequence table_closure(struct arena *arena, const struct state_table *table,
                              struct sequence states);

bool table_accepts_any(const struct state_table *table, struct sequence states);

#endif
