/* Follows yytext through the spec's own variables and functions. */
#ifndef MUNCH_CODE_ALIASES_H
#define MUNCH_CODE_ALIASES_H

#include "code/index.h"

/* Does the spec's code only read through yytext and each copy of it, and pass none to other code
 * that could keep it? */
bool only_reads_text(const struct code_index *index);

#endif
