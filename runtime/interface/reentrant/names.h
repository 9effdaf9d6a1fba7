#pragma once
/* A reentrant scanner keeps flex's variables in a struct yyguts_t, which its code calls `yyg`. */
#include "interface/c/names.h"

#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yy_flex_debug yyg->yy_flex_debug_r

#define YY_SELF ((yy_scanner *)(void *)yyg)
#define YY_OWN(name) (yyg->name)
