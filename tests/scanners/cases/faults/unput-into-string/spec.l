%option noyywrap
%%
!   for (int i = 0; i < 100000; i++) unput('x');
x+  printf("%d\n", (int)yyleng);
%%
int main(void) { yy_scan_string("!x"); yylex(); return yylex_destroy(); }
