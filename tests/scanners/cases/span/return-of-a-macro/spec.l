%option span
%{
#include <stdio.h>
#define LENGTH (int)yyleng
%}
%%
[a-z]+  return LENGTH;
[0-9]+  return 100;
.|\n    ;
%%
int main(void)
{
    static struct yyspan span;
    struct yytoken tokens[8];
    char text[64];
    size_t i, count;
    yyspan_init(&span, text, fread(text, 1, sizeof text, stdin));
    count = yyspan_fill(&span, tokens, 8);
    for (i = 0; i < count; i++)
        printf("%d\n", tokens[i].kind);
    return 0;
}
