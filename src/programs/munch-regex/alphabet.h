/* The symbols that strings consist of: those given with --alphabet, or else those that occur. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_ALPHABET_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_ALPHABET_H

#include "programs/munch-regex/query.h"

/* What a verb takes an operand for. */
enum role {
    ROLE_OTHER,
    ROLE_LANGUAGE,
    ROLE_STRING,
    ROLE_SYMBOL_AND_IMAGE, /* the language is over the symbols before the = */
    ROLE_IMAGE_OF_SYMBOL,  /* the language is over the strings after it */
};

void alphabet_give(struct query *query, const char *text);

/* Σ in the first operand depends on the last, so they are all looked at before any is read. */
void alphabet_gather(struct query *query, const char *operand, enum role role);

void alphabet_add(struct query *query, struct charset symbols);

/* What a complement is taken within. */
struct charset alphabet_in_full(const struct query *query);

/* Warns of each character or class in the tree that a given alphabet leaves nothing of. */
void alphabet_check(struct query *query, const struct regex *regex, struct place place);

/* Reports a Σ at this place if too few symbols occur to show what it means. */
void alphabet_check_any_symbol(struct query *query, struct place place);

#endif
