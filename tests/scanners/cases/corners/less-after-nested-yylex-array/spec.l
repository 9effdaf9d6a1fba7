%option noyywrap array
%%
[a-z]+  { int length = yyleng; yylex(); yyless(length); return 1; }
.       return 2;
%%
int main(void)
{
    while (yylex())
        printf("[%s]", yytext);
    return 0;
}
