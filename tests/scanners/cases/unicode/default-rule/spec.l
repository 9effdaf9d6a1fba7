%option main unicode
%{
#define ECHO printf("%d ", (int)yyleng)
%}
%%
x{~}"a"  printf("x%d ", (int)yyleng);
