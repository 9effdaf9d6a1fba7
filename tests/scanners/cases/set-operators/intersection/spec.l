%option main
%%
([a-z0-9]{3,4}){&}(.*[0-9].*)  printf("<%s>", yytext);
