/* Lines and columns in an input, by the options newline, column-unit and tab-size. */
#ifndef MUNCH_ANALYSIS_PLACES_H
#define MUNCH_ANALYSIS_PLACES_H

#include "spec/spec.h"

struct cursor {
    size_t offset;
    size_t line, column; /* from 1 */
    unsigned before;     /* the two bytes before it, where a line end may have begun */
};

/* Moves forward only, to an offset in the text. */
void move_cursor(struct cursor *cursor, const struct options *options, const char *text,
                 size_t offset);

#endif
