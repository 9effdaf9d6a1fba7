#pragma once
/* %option stdinit. The standard streams are no constants, so they cannot be initializers. */
#include "interface/settings.h"

#ifdef YY_IS_GNU_C
static __attribute__((__constructor__)) void yy_use_standard_streams(void) {
    yyin = stdin;
    yyout = stdout;
}
#endif
