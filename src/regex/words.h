/* Lists the words of a pattern that matches only a few. */
#ifndef MUNCH_REGEX_WORDS_H
#define MUNCH_REGEX_WORDS_H

#include "regex/regex.h"

/* One word, in all the cases in which the pattern matches it. */
struct word {
    const char *text; /* as it is written; in small letters where either case will do */
    size_t length;
    const struct regex *regex;
};

typedef VECTOR(struct word) word_vector;

/* Gives the words in the order of the pattern. Returns false if there are more than `most`, or if
 * the pattern has an operator on whole languages, whose words the tree does not show. */
bool list_words(struct arena *arena, const struct regex *regex, enum encoding encoding, size_t most,
                word_vector *words);

#endif
