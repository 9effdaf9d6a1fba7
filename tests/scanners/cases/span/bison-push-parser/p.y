%define api.pure full
%define api.push-pull push
%locations
%code {
#include <stdio.h>
static void yyerror(YYLTYPE *at, const char *message)
{
    printf("%d:%d: %s\n", at->first_line, at->first_column, message);
}
}
%token NUMBER
%%
sums: %empty
    | sums sum ';'  { printf("%d:%d: %d\n", @2.first_line, @2.first_column, $2); }
    | sums error ';'
    ;
sum: NUMBER | sum '+' NUMBER  { $$ = $1 + $3; };
