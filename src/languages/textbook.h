/* Patterns as books on automata write them: (a+b)*abb. */
#ifndef MUNCH_LANGUAGES_TEXTBOOK_H
#define MUNCH_LANGUAGES_TEXTBOOK_H

#include "regex/regex.h"
#include "support/diagnostics.h"

struct alphabet {
    struct charset symbols;  /* what Σ stands for */
    struct charset in_input; /* those that occur in a string, a text or an automaton */
    bool is_given;           /* by the user, and not gathered from the symbols that occur */
};

struct textbook_pattern {
    const struct regex *regex; /* NULL after an error */
    struct place any_symbol;   /* of the last Σ, or NOWHERE */
};

/* The text is UTF-8, and each character is a symbol. */
struct textbook_pattern read_textbook_pattern(struct arena *arena, const struct source *source,
                                              struct place place, struct alphabet alphabet,
                                              struct diagnostics *diagnostics);

#endif
