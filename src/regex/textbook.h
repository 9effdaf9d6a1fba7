/* Patterns as books on automata write them: (a+b)*abb. */
#ifndef MUNCH_REGEX_TEXTBOOK_H
#define MUNCH_REGEX_TEXTBOOK_H

#include "regex/regex.h"
#include "support/diagnostics.h"

/* The text is UTF-8, and each character is a symbol. Returns NULL after an error. */
const struct regex *read_textbook_pattern(struct arena *arena, const struct source *source,
                                          struct place place, struct diagnostics *diagnostics);

/* Is the text ε, or another sign for the empty string? */
bool names_empty_string(const char *text, size_t length);

/* With a backslash, if it would be an operator or a space. */
void print_textbook_symbol(struct text *out, uint32_t symbol);

#endif
