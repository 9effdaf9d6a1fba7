%option span
%{
#include <stdio.h>
%}
%%
a  puts("REJECT"); /* REJECT, yymore() */
%%
int main(void) { struct yyspan s; yyspan_init(&s, "a", 1); return yyspan_next(&s); }
