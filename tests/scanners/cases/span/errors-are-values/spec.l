%top{
#include <stdio.h>
#define YYSPAN_STACK_DEPTH 1
}
%option span stack
%%
"("  { yy_push_state(INITIAL); return 1; }
")"  { yy_pop_state(); return 2; }
%%
int main(void)
{
    struct yyspan s;
    yyspan_init(&s, "((?))", 5);
    for (int kind; (kind = yyspan_next(&s)) != 0;)
        puts(kind == YYSPAN_STACK ? "stack" : kind == YYSPAN_UNMATCHED ? "unmatched" : "token");
    return 0;
}
