%{
static int wraps;
%}
%%
k+!   printf("long %s\n", yytext);
k     { for (int i = 0; i < 40; i++) input(); printf("took 40\n"); }
%%
int yywrap(void)
{
    if (wraps++ > 0 || !(yyin = tmpfile()))
        return 1;
    fputs("kkkk!", yyin);
    rewind(yyin);
    return 0;
}

int main(void)
{
    return yylex();
}
