%option main unicode
%%
\p{Greek}+                      printf("greek<%s>", yytext);
\p{XID_Start}\p{XID_Continue}*  printf("name<%s>", yytext);
[\p{Nd}_]+                      printf("digits<%s>", yytext);
\P{L}                           ;
