/* New pattern trees from old ones. */
#ifndef MUNCH_REGEX_TRANSFORM_H
#define MUNCH_REGEX_TRANSFORM_H

#include "regex/regex.h"

typedef const struct regex *set_replacer(struct arena *arena, struct charset set,
                                         const void *context);

/* Puts a pattern in place of each set. The result is the image of the language only if the tree
 * has no intersection or difference, or if no two strings get the same image. */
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
