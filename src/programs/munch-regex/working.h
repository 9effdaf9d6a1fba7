/* Prints the steps of each construction (its working), as a student would write them down. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_WORKING_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_WORKING_H

#include "languages/state_table.h"
#include "programs/munch-regex/query.h"

/* The DFA is one that the subset construction made. */
void print_subset_working(struct query *query, const struct state_table *dfa);

void print_partition_working(struct query *query, const struct state_table *minimal);

/* Reports an error if the equations grow too long. */
void print_arden_working(struct query *query, const struct state_table *table);

#endif
