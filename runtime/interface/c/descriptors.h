#pragma once
#include "interface/system.h"

#ifdef _WIN32
#define YY_IS_TERMINAL(file) (_isatty(_fileno(file)) != 0)
#else
#define YY_IS_TERMINAL(file) (isatty(fileno(file)) > 0)
#if defined __STRICT_ANSI__ && !defined __cplusplus && !defined _POSIX_C_SOURCE && !defined fileno
extern int fileno(FILE *);
#endif
#endif
