%option noyywrap bison-bridge
%{
typedef int YYSTYPE;
#define NUMBER *yylval = atoi(yytext), 1
%}
%%
[0-9]+  return NUMBER;
[a-z]+  return 2;
.|\n    ;
%%
int main(void)
{
    int kind, value = 0;
    while ((kind = yylex(&value)) != 0)
        printf("%d %d\n", kind, value);
    return 0;
}
