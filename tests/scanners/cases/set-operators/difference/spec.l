%option main
NAME  [a-z]+
%%
{NAME}{-}(if|else)  printf("<%s>", yytext);
