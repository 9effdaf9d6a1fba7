%option main yylineno
CHAIN  "?."(?![0-9])
%x ANGLE
%%
"."|{CHAIN}                     printf("dot %s\n", yytext);
"<"                             BEGIN(ANGLE);
<ANGLE>(\n|">"(?!">")|x(?=y))   |
<ANGLE>!                        { printf("end %d\n", yylineno); BEGIN(INITIAL); }
<*>[a-z0-9?>]                   printf("other %s\n", yytext);
\n                              ;
