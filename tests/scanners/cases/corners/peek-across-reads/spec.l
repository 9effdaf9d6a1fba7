%option noyywrap
%{
#define YY_INPUT(text, result, most) result = (int)fread(text, 1, 1, yyin)
%}
%%
"key"  {
    int a = input(), b = input(), c = input(), d = input();
    unput(d);
    unput(c);
    unput(b);
    unput(a);
    printf("<%s>", yytext);
}
%%
int main(void)
{
    return yylex();
}
