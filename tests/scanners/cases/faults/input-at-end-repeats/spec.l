%option noyywrap reentrant
%%
[a-z]+   { for (int i = 0; i < 4; i++) printf("%d ", input(yyscanner)); puts(yytext); }
<<EOF>>  { puts("end"); return 0; }
%%
int main(void)
{
    char text[] = "word!\0";
    yyscan_t scanner;
    yylex_init(&scanner);
    yy_scan_buffer(text, sizeof text, scanner);
    yylex(scanner);
    return yylex_destroy(scanner);
}
