/* The symbols that strings consist of: those given with --alphabet, or else those that occur. */
#ifndef MUNCH_PROGRAMS_MUNCH_REGEX_ALPHABET_H
#define MUNCH_PROGRAMS_MUNCH_REGEX_ALPHABET_H

#include "programs/munch-regex/query.h"

/* What an operand means to its verb, which decides which of its characters join the alphabet. */
enum role {
    ROLE_OTHER,
    ROLE_LANGUAGE,
    ROLE_STRING,
    ROLE_SYMBOL_AND_IMAGE, /* for map: the alphabet gains the symbol before the = */
    ROLE_IMAGE_OF_SYMBOL,  /* for unmap: the alphabet gains the string after the = */
};

void alphabet_give(struct query *query, const char *text);

/* The meaning of Σ in one operand depends on the symbols in all the others. So call this, with a
 * role for each operand, before the verb reads any. */
void alphabet_gather(struct query *query, const enum role *roles);

void alphabet_add(struct query *query, struct charset symbols);

/* Returns the characters that the strings of a complement may consist of. */
struct charset alphabet_in_full(const struct query *query);

/* Warns of each character or class in the pattern that lies wholly outside a given alphabet. */
void alphabet_check(struct query *query, const struct regex *regex, struct place place);

/* Says why a string fails at a character for which its automaton has no column. */
void alphabet_warn_of_unread(struct query *query, struct charset character);

/* Reports a Σ at this place if too few symbols occur to show what it means. */
void alphabet_check_any_symbol(struct query *query, struct place place);

#endif
