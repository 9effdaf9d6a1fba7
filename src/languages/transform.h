/* New pattern trees from old ones. */
#ifndef MUNCH_LANGUAGES_TRANSFORM_H
#define MUNCH_LANGUAGES_TRANSFORM_H

#include "regex/regex.h"

typedef const struct regex *set_replacer(struct arena *arena, struct charset set,
                                         const void *context);

/* Replaces each set in the tree by a pattern. This applies a homomorphism to the language, provided
 * that the tree has no intersection or difference, or that no two strings get the same image. */
const struct regex *regex_substitute(struct arena *arena, const struct regex *regex,
                                     set_replacer *replace, const void *context);

/* Keeps the strings that consist of the given characters. */
const struct regex *regex_restrict(struct arena *arena, const struct regex *regex,
                                   struct charset characters);

/* Matches the same strings of characters, backwards. */
const struct regex *regex_reverse(struct arena *arena, const struct regex *regex);

/* All characters that the pattern names. */
struct charset regex_characters(struct arena *arena, const struct regex *regex);

#endif
