/* Builds an operand's NFA, DFA and minimal DFA, so that all verbs show the same automata. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_STAGES_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_STAGES_H

#include "languages/state_table.h"
#include "programs/munch-regex/query.h"

enum stage { STAGE_NFA, STAGE_DFA, STAGE_MINIMAL };

/* Reads the first operand as nfa, dfa or min. */
enum stage query_stage(struct query *query, const char *verb);

/* Returns NULL after an error. An automaton from a file is used unchanged as the NFA, and also as
 * the DFA if it is deterministic. */
const struct state_table *query_table(struct query *query, const char *operand, enum stage stage);

/* Like query_table, but a table that is too large is no error. */
const struct state_table *try_table(struct query *query, const char *operand, enum stage stage);

/* Returns NULL if the DFA is too large. */
const struct state_table *dfa_of_table(struct query *query, const struct state_table *nfa);

/* Is the automaton from a file, and deterministic? */
bool is_its_own_dfa(const struct query *query, const struct state_table *nfa);

#endif
