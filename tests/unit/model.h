/* Random patterns, and slow matchers for them that share no code with munch.
 *
 * A model is a pattern over a few letters. munch sees only its text, so the reader is tested along
 * with the automata. */
#ifndef MUNCH_TESTS_MODEL_H
#define MUNCH_TESTS_MODEL_H

#include "regex/charset.h"

/* The last letter is \p{Invalid} in UTF-8, which neither [^...] nor {~} takes. */
enum { LETTER_COUNT = 6, LAST_LETTER = LETTER_COUNT - 1, LONGEST_WORD = 10, MOST_GROUPS = 4 };

enum model_kind {
    MODEL_EMPTY,
    MODEL_CLASS,
    MODEL_SEQUENCE,
    MODEL_CHOICE,
    MODEL_REPEAT,
    MODEL_GROUP,
    MODEL_BOTH,
    MODEL_WITHOUT,
    MODEL_NOT,
};

struct model {
    enum model_kind kind;
    const struct model *left, *right;
    unsigned letters;     /* a bit for each that a class matches, or that {~} ranges over */
    int minimum, maximum; /* of a repeat; -1 for no maximum */
    int group;            /* named g0, g1... */
    const char *text;
};

struct word {
    int length;
    unsigned letters[LONGEST_WORD];
};

struct generator {
    uint64_t random; /* the seed, at first */
    enum encoding encoding;
    bool has_set_operators;
};

unsigned random_below(struct generator *generator, unsigned bound);

/* `groups` has a bit for each group that the model may capture. */
const struct model *random_model(struct generator *generator, int size, unsigned groups);

const struct model *model_sequence(const struct model *left, const struct model *right);

/* A word that the model is likely to match, or nearly. */
struct word random_word(struct generator *generator, const struct model *model);

/* A word as an automaton reads it. */
struct spelling {
    char bytes[4 * LONGEST_WORD];
    size_t length, offsets[LONGEST_WORD + 1];
};

struct spelling spell(const struct word *word, enum encoding encoding);

/* Has bit n set if the model matches the letters from `start` to just before n. */
unsigned match_ends(const struct model *model, const struct word *word, int start);

/* Each group's first letter and the one past its last, or -1. */
struct parse {
    int starts[MOST_GROUPS], ends[MOST_GROUPS];
};

/* Finds Perl's parse of a whole word that matches. False if that took too much backtracking. */
bool parse_by_backtracking(const struct model *model, const struct word *word, struct parse *parse);

#endif
