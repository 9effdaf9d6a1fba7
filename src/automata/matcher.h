/* Finds tokens with no compiler, by running a scanner's own code on the automata in memory. */
#ifndef MUNCH_AUTOMATA_MATCHER_H
#define MUNCH_AUTOMATA_MATCHER_H

#include "automata/machine.h"

struct match {
    uint32_t rule, state;
    size_t length;      /* of the token */
    size_t full_length; /* with its trailing context */
};

/* The last step in building a machine. The count includes rule 0. */
const struct match_tables *build_match_tables(struct arena *arena, const struct machine *machine,
                                              size_t rule_count);

/* A matcher takes linear time for all the tokens of its text. */
struct matcher *matcher_open(struct arena *arena, const struct machine *machine, const char *text,
                             size_t length);

/* The longest match at an offset, from the start with this index. Its rule is NO_RULE at the end
 * of the text. */
struct match matcher_match(struct matcher *matcher, size_t start, size_t offset);

/* The first token of a text. */
struct match first_match(const struct machine *machine, size_t start, const char *text,
                         size_t length);

/* The first of a state's rules that has no lookahead, or whose lookahead holds before this text.
 * NO_RULE if there is none. */
uint32_t rule_before(const struct machine *machine, uint32_t state, const char *text,
                     size_t length);

/* How much of a rule's match is its token. `limit` is the end of the input. */
size_t head_length(const struct rule_positions *positions, const char *text, size_t length,
                   const char *limit);

/* As tdfa_run, for a match in an input that may hold invalid UTF-8. */
const size_t *tags_in_match(struct arena *arena, const struct tdfa *tdfa, const char *text,
                            size_t length, const char *limit);

/* A copy with INVALID_BYTE for each byte of invalid UTF-8. */
const char *with_invalid_bytes_marked(struct arena *arena, const char *text, size_t length);

#endif
