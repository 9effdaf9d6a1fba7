#pragma once
#include "interface/prelude.h"

#if !MUNCH_STATIC
MUNCH_EXTERN FILE *yyin, *yyout;
#if MUNCH_ARRAY
MUNCH_EXTERN char yytext[];
#else
MUNCH_EXTERN char *yytext;
#endif
MUNCH_EXTERN int yyleng, yylineno, yy_flex_debug;
#endif
