%option span
%x OTHER
%%
a(?=!)    { BEGIN(OTHER); return 1; }
a         return 2;
b         return 3;
<OTHER>b  return 4;
<OTHER>a  return 5;
%%
#include <stdio.h>

int main(void)
{
    static char text[20000];
    static struct yytoken tokens[4096];
    size_t counts[6] = {0}, count;
    struct yyspan span;
    for (size_t i = 0; i < sizeof text; i++)
        text[i] = "ab"[i % 2];
    yyspan_init(&span, text, sizeof text);
    while ((count = yyspan_fill(&span, tokens, 4096)) != 0)
        while (count-- > 0)
            counts[tokens[count].kind]++;
    printf("%zu %zu %zu\n", counts[2], counts[3], counts[4] + counts[5]);
    return 0;
}
