%option main yylineno
%%
r\n\n           REJECT;
r\n             printf("reject@%d\n", yylineno);
m\n             yymore();
s{~}(?s:.*s.*)s printf("set@%d\n", yylineno);
[a-q]           printf("%c@%d\n", yytext[yyleng - 1], yylineno);
\n              ;
