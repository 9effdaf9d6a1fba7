/* Finds the known name that a misspelt one was meant to be. */
#ifndef MUNCH_SUPPORT_SUGGEST_H
#define MUNCH_SUPPORT_SUGGEST_H

#include "support/arena.h"

/* Initialize a suggestion as {.written = name}, and then offer it each known name. */
struct suggestion {
    const char *written;
    const char *best;
    size_t distance;
};

void suggestion_consider(struct suggestion *suggestion, const char *known);

/* The end of an error message: "; did you mean 'NAME'?", or "" if no name was close. */
const char *suggestion_text(struct arena *arena, const struct suggestion *suggestion);

#endif
