/* Prints characters and sets of characters in the syntax of a spec. */
#ifndef MUNCH_REGEX_PRINT_SET_H
#define MUNCH_REGEX_PRINT_SET_H

#include "regex/charset.h"
#include "support/text.h"

/* One atom: a character, a dot, or the shorter of a class and a negated class. */
void print_set(struct text *out, struct charset set, enum encoding encoding);

/* A class that lists the set after its opening, which is "[" or "[^". */
void print_class(struct text *out, const char *opening, struct charset set, enum encoding encoding);

/* Prints an invisible character as an escape, and puts a backslash before a special character. */
void print_character(struct text *out, uint32_t character, enum encoding encoding,
                     const char *special);

/* The characters that need an escape outside a class. */
extern const char pattern_operators[];

void print_bytes(struct text *out, const struct byteset *bytes);

#endif
