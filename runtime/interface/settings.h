#pragma once
// The defaults of the macros that a spec may define.
#include "interface/macros.h"
#include "interface/system.h"
#include "common/shortcuts.h"
#include MUNCH_GENERATED(late_option_macros)

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_MAX_TOKEN_LENGTH
#define YY_MAX_TOKEN_LENGTH (YY_LARGEST_INT - 1)
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_USER_INIT
#define YY_USER_INIT
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#if MUNCH_CLASS
#include "interface/class/settings.h"
#else
#include "interface/c/settings.h"
#endif
#if MUNCH_REENTRANT
#include "interface/c/guts.h"
#elif MUNCH_ARRAY

MUNCH_STORAGE char yytext[YYLMAX];
#endif

#include MUNCH_GENERATED(conditions)
