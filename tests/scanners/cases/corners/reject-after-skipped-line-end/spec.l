%option main
%%
[a-z]+   { printf("word %s\n", yytext); REJECT; }
^[a-z]+  printf("first %s\n", yytext);
[a-z]+   printf("later %s\n", yytext);
[ \n]    ;
