%option reentrant noyywrap extra-type="int"
%{
#define YY_READ_BUF_SIZE yyextra
%}
%%
[a-z]+  printf("%s at %ld", yytext, ftell(yyin));
%%
int main(void)
{
    yyscan_t scanner;
    FILE *file = tmpfile();
    fputs("ab 123456", file);
    rewind(file);
    yylex_init_extra(4, &scanner);
    yyset_in(file, scanner);
    yylex(scanner);
    return yylex_destroy(scanner);
}
