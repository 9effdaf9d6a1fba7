/* Finds tokens by walking the automata, as a compiled scanner would find them. */
#ifndef MUNCH_AUTOMATA_MATCHER_H
#define MUNCH_AUTOMATA_MATCHER_H

#include "automata/machine.h"

struct matcher {
    const struct machine *machine;
    const char *text; /* in UTF-8, with INVALID_BYTE for each invalid byte */
    size_t length;

    /* For each position, a state from which no match can be reached at that position. This keeps
     * the total time linear when one match after another reads far ahead and then backs up. */
    uint32_t *hopeless;
};

struct match {
    uint32_t rule, state;
    size_t length;      /* of the token */
    size_t full_length; /* with its trailing context */
};

/* A copy with INVALID_BYTE for each byte of invalid UTF-8. */
const char *with_invalid_bytes_marked(struct arena *arena, const char *text, size_t length);

struct matcher matcher_open(struct arena *arena, const struct machine *machine, const char *text,
                            size_t length);

/* The longest match at an offset, from the start with this index. Its rule is NO_RULE at the end
 * of the text. */
struct match matcher_match(struct matcher *matcher, size_t start, size_t offset);

/* How much of a rule's match is its token. */
size_t head_length(const struct rule_positions *positions, const char *text, size_t length);

/* The first of a state's rules that has no lookahead, or whose lookahead holds before this text.
 * NO_RULE if there is none. */
uint32_t rule_before(const struct machine *machine, uint32_t state, const char *text,
                     size_t length);

/* The first token of a text. */
struct match first_match(const struct machine *machine, size_t start, const char *text,
                         size_t length);

#endif
