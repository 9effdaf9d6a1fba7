%option noyywrap
%{
static int names, numbers;
%}
%%
"!"     yytext[2] = yytext[3] = '1';
[a-z]+  names++;
[0-9]+  numbers++;
[ \n]   ;
%%
int main(void)
{
    yylex();
    printf("%d names, %d numbers\n", names, numbers);
    return 0;
}
