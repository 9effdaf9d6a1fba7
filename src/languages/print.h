/* Pattern trees as text that reads back as the same language. */
#ifndef MUNCH_LANGUAGES_PRINT_H
#define MUNCH_LANGUAGES_PRINT_H

#include "regex/regex.h"
#include "support/text.h"

/* A textbook has only + for union, *, ε and ∅, so it must write out classes and other repeats. */
enum syntax { SYNTAX_SPEC, SYNTAX_TEXTBOOK };

/* The tree may hold only sets, sequences, choices and repeats. */
void print_regex(struct text *out, const struct regex *regex, enum syntax syntax,
                 enum encoding encoding);

/* A class, even where a character or a dot would be shorter. */
void print_in_brackets(struct text *out, struct charset set, enum encoding encoding);

#endif
