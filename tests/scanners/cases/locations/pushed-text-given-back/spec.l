%option main yycolumn
%{
#define AT(name) printf("%s %d:%d-%d:%d\n", name, yylocation.first_line, yylocation.first_column, \
                        yylocation.last_line, yylocation.last_column)
%}
%%
1        { unput('\n'); unput('b'); unput('a'); }
ab       yyless(1);
2        unput('\n');
\nyy\n   yyless(2);
3        { unput('\n'); unput('c'); }
c\nz     REJECT;
[x-z]    AT(yytext);
.|\n     ;
