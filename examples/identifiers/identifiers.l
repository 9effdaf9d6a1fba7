/* Lists the identifiers in standard input. A spec has three sections, with %% between them. */

/* First come options and named patterns. noyywrap says that no other file follows the input. */
%option noyywrap noinput nounput yylineno

IDENTIFIER      ([A-Za-z])([A-Za-z0-9])*

%%

    /* Then rules: a pattern, and the C to run when it matches. The longest match wins, so x86 is
     * one identifier. Of two matches of the same length, the earlier rule wins. */
{IDENTIFIER}        printf("line %d: %s\n", yylineno, yytext);

    /* Without this rule, 2nd would be a skipped 2 and the identifier nd. */
[0-9][A-Za-z0-9]*   ;

    /* A byte that no rule matches would be copied to the output, so skip the rest. */
.|\n                ;

%%

/* Last, any C. yylex runs until an action returns, or the input ends. */
int main(void)
{
    return yylex();
}
