%option main
%%
ab{0,}c{0,2}d{0}  printf("<%s>", yytext);
