/* The tokens of a spec's C and C++. They are called lexemes, to tell them from the scanner's. */
#ifndef MUNCH_CODE_TOKENS_H
#define MUNCH_CODE_TOKENS_H

#include "support/source.h"

enum code_kind {
    CODE_END,
    CODE_SPACE,
    CODE_NEWLINE,
    CODE_COMMENT,
    CODE_NAME,
    CODE_NUMBER,
    CODE_CHARACTER,
    CODE_STRING,
    CODE_MARK,     /* an operator, a bracket, or any other byte */
    CODE_UNCLOSED, /* a comment or raw string that runs to the end */
};

struct lexeme {
    enum code_kind kind;
    bool is_in_directive;
    struct place place;
    const char *text;     /* as the compiler sees it, with no line splice or digraph */
    uint32_t name;        /* its number in the index of names, plus one; 0 if it is in none */
    uint32_t from_opener; /* the distance from the bracket that it is in or closes, or 0 */
    uint32_t to_closer;   /* of an opening bracket; if it has no partner, to the code's end */
};

/* For code whose end is not yet known: takes one byte of space, one mark of one byte, or one whole
 * comment, name or literal. The result has only a kind and a place. */
struct code_reader {
    const char *text;
    uint32_t at, end;
};

struct lexeme code_next(struct code_reader *reader);

/* The code as an array without spaces and comments. A CODE_NEWLINE ends each directive. Three
 * lexemes of the kind CODE_END, which equal no word, stand before the first and after the last. */
struct lexeme *read_lexemes(struct arena *arena, const struct source *source, struct place code);

/* The same for several places in a text, which follow each other in the scanner. */
struct lexeme *read_joined_lexemes(struct arena *arena, const char *text,
                                   const struct place *places, size_t count);

/* `words` has a blank between each two. */
bool lexeme_is(const struct lexeme *lexeme, const char *words);

/* The CODE_END after the last lexeme. */
const struct lexeme *lexemes_end(const struct lexeme *lexeme);

/* The lexeme after this one, or after its partner if it opens a bracket. */
const struct lexeme *lexeme_after(const struct lexeme *lexeme);

/* The bracket that this lexeme stands in or closes. If there is none, the lexeme itself. */
static inline const struct lexeme *opener_of(const struct lexeme *lexeme)
{
    return lexeme - lexeme->from_opener;
}

/* The source's text from `first` up to `end`, which is not part of it. */
struct place lexemes_place(const struct lexeme *first, const struct lexeme *end);

/* Is this the # of a directive with one of these names? */
bool starts_directive(const struct lexeme *lexeme, const char *names);

bool is_assignment(const struct lexeme *lexeme);

/* These three look at the neighbours of a name. */
bool names_member(const struct lexeme *name);
bool is_addressed(const struct lexeme *name);
bool is_changed(const struct lexeme *name);

/* The value of an integer constant or a plain character constant, if it fits an int. */
bool literal_value(const struct lexeme *lexeme, int64_t *number);

#endif
