/* Sets of symbols as books and their readers write them: Σ = {0, 1}, [a,b] or 0 1. */
#ifndef MUNCH_LANGUAGES_SET_NOTATION_H
#define MUNCH_LANGUAGES_SET_NOTATION_H

#include "regex/charset.h"

/* The text is UTF-8. Returns the empty set if it has none of these forms. */
struct charset read_set_notation(struct arena *arena, const char *text);

/* Does the text seem to describe a set, so that not all of its characters are meant as symbols? */
bool resembles_set_notation(const char *text);

#endif
