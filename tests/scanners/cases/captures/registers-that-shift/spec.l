%option main
%%
(a(?<last>a))+a+  printf("%d", (int)(yycapture(last).text - yytext));
