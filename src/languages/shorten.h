/* Finds a short pattern for a language. Finding the shortest is PSPACE-hard, so this tries three
 * methods and keeps the best result: algebraic laws, Arden's rule on the DFA and on its reverse,
 * and removing parts that the language does not need. */
#ifndef MUNCH_LANGUAGES_SHORTEN_H
#define MUNCH_LANGUAGES_SHORTEN_H

#include "languages/forms.h"
#include "languages/graph.h"

/* The input is over the algebra's symbols. The result has no capture and no set operator. It is
 * NULL if no pattern within LIMIT_BUILT_PATTERN was found. */
struct form *short_form_of_regex(struct algebra *algebra, const struct regex *regex);
struct form *short_form_of_graph(struct algebra *algebra, const struct graph *graph);

#endif
