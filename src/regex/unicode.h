/* Unicode's character properties and simple case folding. All results point into constant tables.
 */
#ifndef MUNCH_REGEX_UNICODE_H
#define MUNCH_REGEX_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Both ends belong to the range. */
struct unicode_range {
    uint32_t first, last;
};

/* The ranges are sorted, and no two touch. They are of code points, so a few properties (Any, Cs,
 * C, Assigned, Unknown) hold surrogates, which UTF-8 cannot encode. */
struct unicode_property {
    const char *name; /* the long name, whichever alias was asked for */
    const struct unicode_range *ranges;
    size_t count;
    bool is_negated; /* as in "Alphabetic=No": the characters outside the ranges are meant */
};

struct unicode_case_pair {
    uint32_t code_point, other;
};

/* Finds a general category ("Lu", "gc=Letter"), a script ("Greek", "IsGreek", "sc=Grek"), a script
 * with its extensions ("scx=Grek"), a binary property ("XID_Start", "Alphabetic=No"), a block
 * ("Block=Thai", "InThai") or a value of Word_Break or Grapheme_Cluster_Break ("WB=ALetter").
 * "Invalid" is the one number past the last code point. Case, spaces, '_' and '-' make no
 * difference. */
bool unicode_find_property(const char *name, struct unicode_property *found);

/* Every name and alias in turn, without its qualifier. NULL past the last. */
const char *unicode_property_name(size_t index);

/* Every ordered pair of distinct code points with the same simple case folding, sorted. */
const struct unicode_case_pair *unicode_case_pairs(size_t *count);

const char *unicode_version(void);

#endif
