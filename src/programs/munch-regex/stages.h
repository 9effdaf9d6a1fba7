/* An operand's NFA, DFA and minimal DFA, as the verbs that show them agree on them. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_STAGES_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_STAGES_H

#include "automata/state_table.h"
#include "programs/munch-regex/query.h"

enum stage { STAGE_NFA, STAGE_DFA, STAGE_MINIMAL };

/* Reads the first operand as nfa, dfa or min. */
enum stage query_stage(struct query *query, const char *verb);

/* NULL after an error. An automaton's file is its own NFA, and its own DFA if it is one. */
const struct state_table *query_table(struct query *query, const char *operand, enum stage stage);

#endif
