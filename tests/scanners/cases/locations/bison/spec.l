%top{
typedef int YYSTYPE;
typedef struct { int first_line, first_column, last_line, last_column; } YYLTYPE;
}
%option noyywrap reentrant bison-bridge bison-locations yycolumn
%%
[a-z]+  return 1;
"<<"    { yyless(1); return 2; }
.|\n    ;
%%
int main(void)
{
    YYSTYPE value;
    YYLTYPE at;
    yyscan_t scanner;
    yylex_init(&scanner);
    while (yylex(&value, &at, scanner))
        printf("%d:%d-%d:%d\n", at.first_line, at.first_column, at.last_line, at.last_column);
    return yylex_destroy(scanner);
}
