/* A piece of a spec's C as an array of tokens, which are called lexemes to tell them from the
 * scanner's own. */
#ifndef MUNCH_ANALYSIS_LEXEMES_H
#define MUNCH_ANALYSIS_LEXEMES_H

#include "spec/code.h"

/* An operator such as "<<=" is one CODE_MARK. A CODE_NEWLINE ends each preprocessor line. */
struct lexeme {
    enum code_kind kind;
    struct place place;
    const char *text;
};

/* Two lexemes of the kind CODE_END stand before the first and after the last. */
const struct lexeme *read_lexemes(struct arena *arena, const struct source *source,
                                  struct place code);

/* `words` has a blank between each two. */
bool lexeme_is(const struct lexeme *lexeme, const char *words);

/* The lexeme after this one, or after its partner if it opens a bracket. */
const struct lexeme *lexeme_after(const struct lexeme *lexeme);

/* The source's text from `first` up to `end`, which is not part of it. */
struct place lexemes_place(const struct lexeme *first, const struct lexeme *end);

bool is_assignment(const struct lexeme *lexeme);

/* These three look at the neighbours of a name. */
bool names_member(const struct lexeme *name);
bool is_addressed(const struct lexeme *name);
bool is_changed(const struct lexeme *name);

/* The value of an integer constant or a plain character constant, if it fits an int. */
bool read_literal(const struct lexeme *lexeme, int64_t *number);

#endif
