%option main never-interactive
%{
#define YY_INPUT(text, result, most) { int byte = getchar(); result = byte != EOF; text[0] = (char)byte; putchar('r'); }
%}
%%
a|b  ECHO;
