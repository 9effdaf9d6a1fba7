%option main
%%
zx*/xy*        printf("<%s>", yytext);
a+/a+b         printf("<%s>", yytext);
(c|cd)/d?e+    printf("<%s>", yytext);
