%option span
%{
#include <stdio.h>
#define WORD (yyleng > 2 ? 2 : 1)
%}
%%
[a-z]+  return WORD;
" "     ;
%%
int main(void)
{
    struct yyspan span;
    yyspan_init(&span, "ab abc", 6);
    for (int kind; (kind = yyspan_next(&span)) != 0;)
        printf("%d", kind);
    return 0;
}
