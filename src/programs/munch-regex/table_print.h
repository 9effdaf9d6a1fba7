/* Transition tables as text that --automata reads back, and as JSON. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_PRINT_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_TABLE_PRINT_H

#include "languages/state_table.h"
#include "programs/munch-regex/query.h"

void print_table(struct query *query, const struct state_table *table);
void print_table_as_json(struct query *query, const struct state_table *table);

/* {A,B}, or ∅. */
const char *spell_states(struct arena *arena, const struct state_table *table,
                         struct sequence states);

/* ["A","B"] */
void print_states_as_json(struct text *out, const struct state_table *table,
                          struct sequence states);

/* The word at the top of a column. */
const char *spell_column(struct query *query, const struct state_table *table, size_t column);

/* What stands between the symbols of a label. */
static inline const char *label_separator(const struct query *query)
{
    return query->syntax == SYNTAX_TEXTBOOK ? "," : " ";
}

#endif
