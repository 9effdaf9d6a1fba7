/* Tagged deterministic automata, TDFA(1), which find positions inside a text that is known to
 * match. A tag is one such position: an end of a capture, or the start of trailing context.
 *
 * The scanner's own automaton has no tags. So every engine can run it, and one rule's captures do
 * not slow down other rules. A rule that needs positions has a small automaton of its own, which
 * reads the token a second time. The method is that of Borsotti and Trofimovich, "A closer look at
 * TDFA". */
#ifndef MUNCH_AUTOMATA_TDFA_H
#define MUNCH_AUTOMATA_TDFA_H

#include "automata/classes.h"

/* A value comes from a register, numbered from 0, or from one of these two special sources. */
#define FROM_POSITION (UINT32_MAX - 1)
#define FROM_NOWHERE UINT32_MAX

/* A fixed tag needs no register: it lies at a known distance from its base. */
enum tag_base { BASE_NONE, BASE_START, BASE_END, BASE_TAG };

struct tag_place {
    enum tag_base base;
    uint32_t tag;      /* for BASE_TAG: an earlier tag that is not fixed */
    uint32_t distance; /* in bytes: backwards from BASE_END, forwards from other bases */
};

/* The cost of building an automaton, measured before its states were merged. */
struct tagged_cost {
    size_t states, work;
};

/* State 0 is dead, and state 1 is the start. */
struct tdfa {
    struct byte_classes classes;
    uint32_t state_count, register_count, tag_count;
    uint32_t *moves; /* the transitions: for each state, a target for each class */

    /* For each transition, an index in `programs`. A program is a list of assignments, each a pair
     * of a register and the source of its value. They all happen at once, at the position before
     * the byte is read. Program 0 is empty. */
    uint32_t *move_programs;
    /* For each state, the program to run if the text ends there, or 0 if it cannot end there. A
     * final program assigns to tags instead of registers. */
    uint32_t *final_programs;
    bool *is_settled; /* the rest of the text cannot change what the final program gives */
    struct interner programs;

    struct tag_place *places; /* by tag */
    bool reads_invalid;       /* its input must have INVALID_BYTE for each invalid byte */
    struct tagged_cost cost;
};

/* Tags 2k and 2k + 1 enclose capture k, in the parse that Perl would choose. Both functions return
 * NULL for an automaton of more than LIMIT_TAGGED_STATES. */
const struct tdfa *tdfa_for_captures(struct arena *arena, const struct regex *regex,
                                     size_t capture_count, enum encoding encoding);

/* For a pattern r/s, tag 0 is where s starts. r takes the longest text that leaves a match for
 * s. */
const struct tdfa *tdfa_for_split(struct arena *arena, const struct pattern *pattern,
                                  enum encoding encoding);

#define TAG_UNSET SIZE_MAX

/* Returns each tag's offset in a text that matches, or TAG_UNSET. */
size_t *tdfa_run(struct arena *arena, const struct tdfa *tdfa, const char *text, size_t length);

#endif
