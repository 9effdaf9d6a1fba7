/* Tagged automata, TDFA(1), which find positions inside a text that is known to match.
 *
 * The scanner's own automaton has no tags, so every engine can run it and no rule pays for
 * another's captures. A rule that needs positions has a small automaton to itself, which then
 * reads the token. The method is that of Borsotti and Trofimovich, "A closer look at TDFA". */
#ifndef MUNCH_AUTOMATA_TDFA_H
#define MUNCH_AUTOMATA_TDFA_H

#include "automata/classes.h"

/* Where a value comes from, beside the registers, which are numbered from 0. */
#define FROM_POSITION (UINT32_MAX - 1)
#define FROM_NOWHERE UINT32_MAX

/* A fixed tag needs no register: it lies at a known distance from its base. */
enum tag_base { BASE_NONE, BASE_START, BASE_END, BASE_TAG };

struct tag_place {
    enum tag_base base;
    uint32_t tag;      /* for BASE_TAG: an earlier tag that is not fixed */
    uint32_t distance; /* in bytes, back from the end and onward from the others */
};

/* What building an automaton took, before its states were merged. */
struct tagged_cost {
    size_t states, work;
};

/* State 0 is dead, and state 1 is the start. */
struct tdfa {
    struct byte_classes classes;
    uint32_t state_count, register_count, tag_count;
    uint32_t *moves; /* a row of classes for each state */

    /* For each move, a number in `programs`: pairs of a register and where its value comes from,
     * which all happen at once, at the position before the byte. Program 0 is empty. */
    uint32_t *move_programs;
    /* For each state, 0 if the text cannot end there, or a program whose pairs name tags. */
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

/* Tag 0 is where the tail starts, after the longest head that leaves a match for the tail. */
const struct tdfa *tdfa_for_split(struct arena *arena, const struct pattern *pattern,
                                  enum encoding encoding);

#define TAG_UNSET SIZE_MAX

/* Returns each tag's offset in a text that matches, or TAG_UNSET. */
size_t *tdfa_run(struct arena *arena, const struct tdfa *tdfa, const char *text, size_t length);

#endif
