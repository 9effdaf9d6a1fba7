%option main
%%
"/*"{~}(?s:.*"*/".*)"*/"  printf("<%s>", yytext);
