/* Pattern trees. They never change once built, so they may share their parts. */
#ifndef MUNCH_REGEX_REGEX_H
#define MUNCH_REGEX_REGEX_H

#include "regex/charset.h"

enum regex_kind {
    REGEX_SET,      /* one character; the empty set matches nothing */
    REGEX_SEQUENCE, /* with no children, the empty string */
    REGEX_CHOICE,   /* captures prefer the earlier child */
    REGEX_REPEAT,   /* captures prefer more repeats */
    REGEX_CAPTURE,
    REGEX_INTERSECTION, /* of two children */
    REGEX_DIFFERENCE,   /* the first child without the second */
};

enum lookahead_kind { LOOKAHEAD_NONE, LOOKAHEAD_IN, LOOKAHEAD_NOT_IN };

#define UNBOUNDED UINT32_MAX

struct regex {
    enum regex_kind kind;
    uint32_t depth;
    const struct regex *const *children;
    size_t child_count;
    struct charset set;
    uint32_t minimum, maximum; /* of a repeat */
    uint32_t capture;          /* the number of a capture's name */
    bool has_capture;          /* here or below */
    bool has_invalid;          /* \p{Invalid}, here or below */
    bool is_nullable;          /* it matches the empty string */

    /* Only while a rule is read can an empty string test the next character against its `set`.
     * regex/lookahead.h takes these tests out of the tree. */
    bool has_lookahead; /* here or below */
    enum lookahead_kind lookahead;
};

typedef VECTOR(const struct regex *) regex_vector;

/* A rule's whole pattern: ^head/tail, or ^head(?=set). The head matches the token, and the tail is
 * its trailing context. A pattern never has both a tail and a lookahead. */
struct pattern {
    const struct regex *head;
    const struct regex *tail; /* NULL without trailing context */
    bool at_line_start;
    enum lookahead_kind lookahead; /* on the character after the match, which is not read */
    struct charset lookahead_set;
};

const struct regex *regex_set(struct arena *arena, struct charset set);
const struct regex *regex_character(struct arena *arena, uint32_t character);
const struct regex *regex_empty_string(struct arena *arena);
const struct regex *regex_lookahead(struct arena *arena, enum lookahead_kind kind,
                                    struct charset set);

/* These two functions copy the array. Given a single child, they return that child. */
const struct regex *regex_sequence(struct arena *arena, const struct regex *const *children,
                                   size_t count);
const struct regex *regex_choice(struct arena *arena, const struct regex *const *children,
                                 size_t count);

/* The second may be NULL, as a rule's trailing context may. */
const struct regex *regex_followed_by(struct arena *arena, const struct regex *first,
                                      const struct regex *second);

const struct regex *regex_repeat(struct arena *arena, const struct regex *body, uint32_t minimum,
                                 uint32_t maximum);
const struct regex *regex_capture(struct arena *arena, const struct regex *body, uint32_t capture);

/* These give a set where both operands are sets. */
const struct regex *regex_union(struct arena *arena, const struct regex *a, const struct regex *b);
const struct regex *regex_intersection(struct arena *arena, const struct regex *a,
                                       const struct regex *b);
const struct regex *regex_difference(struct arena *arena, const struct regex *a,
                                     const struct regex *b);

/* Every string of the encoding's characters that the body does not match. */
const struct regex *regex_complement(struct arena *arena, const struct regex *body,
                                     enum encoding encoding);

/* Any text up to and including the first match of the terminator. */
const struct regex *regex_until(struct arena *arena, const struct regex *terminator,
                                enum encoding encoding);

/* Does the tree's shape show that each match is one character? If so, this gives their set. */
bool regex_is_one_character(struct arena *arena, const struct regex *regex, struct charset *set);

/* The characters before which a pattern can match, INVALID_CHARACTER among them in UTF-8. */
struct charset pattern_next_characters(struct arena *arena, const struct pattern *pattern,
                                       enum encoding encoding);

#define VARIABLE_LENGTH UINT32_MAX

/* The length in bytes that all matches share, where the tree's shape shows that they do. */
uint32_t regex_fixed_length(const struct regex *regex, enum encoding encoding);

/* Appends the number of each capture in the tree, once for each time that it is written. */
void regex_list_captures(struct arena *arena, const struct regex *regex, number_vector *captures);

#endif
