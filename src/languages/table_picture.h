/* A transition table as a picture, in Graphviz's language. */
#ifndef MUNCH_LANGUAGES_TABLE_PICTURE_H
#define MUNCH_LANGUAGES_TABLE_PICTURE_H

#include "languages/state_table.h"
#include "languages/symbols.h"
#include "support/text.h"

/* Each node and edge has an id, so that a web page can highlight it. The state in row 3 has the id
 * s3, and its edge to the state in row 4 has the id s3-s4. The separator is printed between the
 * symbols of a label. */
void draw_table(struct text *out, const struct state_table *table, const struct symbols *symbols,
                const char *separator);

#endif
