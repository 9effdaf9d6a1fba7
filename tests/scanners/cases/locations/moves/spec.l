%option main yycolumn
%{
#define AT(name) printf("%s %d:%d-%d:%d\n", name, yylocation.first_line, yylocation.first_column, \
                        yylocation.last_line, yylocation.last_column)
%}
%%
l\nx     { yyless(1); AT("less"); }
i        { input(); input(); AT("input"); }
u        { unput('\n'); unput('-'); }
m\n      yymore();
r\nx     REJECT;
r        AT("reject");
x        AT("x");
[-\n]    ;
