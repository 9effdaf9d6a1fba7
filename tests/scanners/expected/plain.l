%option noyywrap yylineno
%%
[0-9]+     return 1;
[a-z]+     { printf("%s\n", yytext); return 2; }
[ \t\n]+   ;
