%top{
#include <stdio.h>
}
%option span
%x STRING
%%
[a-z]            return 1;
;                return 0;
\"               BEGIN(STRING);
<STRING>.        ;
<STRING><<EOF>>  { BEGIN(INITIAL); return 2; }
%%
int main(void)
{
    struct yyspan s;
    struct yytoken tokens[8];
    yyspan_init(&s, "ab;c\"d", 6);
    for (int call = 0; call < 5; call++) {
        size_t count = yyspan_fill(&s, tokens, 8);
        for (size_t i = 0; i < count; i++)
            printf("%d@%zu+%zu ", tokens[i].kind, tokens[i].offset, tokens[i].length);
        puts(".");
    }
    return 0;
}
