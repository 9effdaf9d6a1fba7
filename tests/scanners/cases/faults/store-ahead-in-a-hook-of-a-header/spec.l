%option noyywrap
%{
#include "hook.h"
static int digits;
%}
%%
[a-z]   ;
[0-9]   digits++;
.|\n    ;
%%
int main(void)
{
    static char text[8001];
    for (int i = 0; i < 2000; i++)
        memcpy(text + 4 * i, "@ z\n", 4);
    yy_scan_string(text);
    yylex();
    printf("%d\n", digits);
    return yylex_destroy();
}
