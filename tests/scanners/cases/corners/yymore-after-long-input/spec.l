%option noyywrap
%top{
#define YY_BUF_SIZE 8
}
%%
#       { while (input() != ';') continue; yymore(); }
[a-z]+  printf("%d\n", yyleng);
\n      ;
%%
int main(void) { return yylex(); }
