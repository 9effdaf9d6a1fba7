%option main
%%
^[a-z]+  { printf("first %s\n", yytext); if (yyleng > 2) REJECT; }
[a-z]+   printf("any %s\n", yytext);
[ \n]    ;
