/* Sets of characters: bytes, or Unicode code points. */
#ifndef MUNCH_REGEX_CHARSET_H
#define MUNCH_REGEX_CHARSET_H

#include "regex/unicode.h"
#include "support/byteset.h"
#include "support/utf8.h"
#include "support/vector.h"

enum encoding { ENCODING_BYTES, ENCODING_UTF8 };

/* \p{Invalid} is one character past Unicode. Automata see it as a byte that UTF-8 never uses,
 * and a scanner shows them that byte in place of each invalid one. */
enum { INVALID_CHARACTER = LAST_CODE_POINT + 1, INVALID_BYTE = 0xFF };

/* The ranges ascend, and neither overlap nor touch. A zeroed set is empty. */
struct charset {
    const struct unicode_range *ranges;
    size_t count;
};

typedef VECTOR(struct unicode_range) range_vector;

struct charset charset_range(struct arena *arena, uint32_t first, uint32_t last);

/* Sorts and merges the vector's ranges in place. The set shares their memory. */
struct charset charset_from_ranges(range_vector *ranges);

struct charset charset_from_bytes(struct arena *arena, const struct byteset *bytes);
struct byteset charset_to_bytes(struct charset set);

/* Every byte, or every Unicode scalar value. */
struct charset charset_universe(enum encoding encoding);

/* All that an input can hold: the universe, and in UTF-8 also INVALID_CHARACTER. */
struct charset charset_of_input(struct arena *arena, enum encoding encoding);

/* The characters that show as nothing, or as a blank. */
struct charset charset_of_invisibles(struct arena *arena);

struct charset charset_union(struct arena *arena, struct charset a, struct charset b);
struct charset charset_difference(struct arena *arena, struct charset a, struct charset b);
struct charset charset_intersection(struct arena *arena, struct charset a, struct charset b);

/* Adds the other cases of each member: ASCII's for bytes, simple case folding for Unicode. */
struct charset charset_fold_case(struct arena *arena, struct charset set, enum encoding encoding);

/* The first range that ends at or after a character, or NULL. */
const struct unicode_range *charset_range_from(struct charset set, uint32_t character);

bool charset_has(struct charset set, uint32_t character);

static inline bool charset_is_single(struct charset set)
{
    return set.count == 1 && set.ranges[0].first == set.ranges[0].last;
}

#endif
