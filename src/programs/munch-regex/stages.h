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

#endif
