%top{
#define YY_BUF_SIZE 4
}
%option main
%%
"/*"    { int count = 0; while (input() != '/') count++; printf("%s %d\n", yytext, count); }
[a-z]+  puts(yytext);
