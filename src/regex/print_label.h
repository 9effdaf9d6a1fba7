/* Sets of characters for people to read, as on the arrows of a picture. */
#ifndef MUNCH_REGEX_PRINT_LABEL_H
#define MUNCH_REGEX_PRINT_LABEL_H

#include "regex/charset.h"
#include "support/text.h"

/* A list such as `( ) + 0-9 space \n`, or `not " \` where that is shorter. Nothing is escaped that
 * can be seen, so a label is no pattern. */
void print_label(struct text *out, struct charset set, enum encoding encoding,
                 const char *separator);

#endif
