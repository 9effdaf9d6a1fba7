/* Sets of characters for people to read, as on the arrows of a picture. */
#ifndef MUNCH_REGEX_PRINT_LABEL_H
#define MUNCH_REGEX_PRINT_LABEL_H

#include "regex/charset.h"
#include "support/text.h"

/* Prints a list such as `( ) + 0-9 space \n`, or `not " \` where that is shorter. Visible
 * characters are never escaped, so a label cannot be used as a pattern. */
void print_label(struct text *out, struct charset set, enum encoding encoding,
                 const char *separator);

#endif
