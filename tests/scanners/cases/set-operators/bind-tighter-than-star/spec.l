%option main
%%
[a-z]{-}[aeiou]+  printf("<%s>", yytext);
