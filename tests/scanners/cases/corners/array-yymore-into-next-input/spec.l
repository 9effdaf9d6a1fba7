%option array
%%
a   yymore();
b   printf("[%s]\n", yytext);
%%
int yywrap(void)
{
    static int calls;
    if (calls++ > 0)
        return 1;
    yy_scan_string("bb");
    return 0;
}

int main(void)
{
    return yylex();
}
