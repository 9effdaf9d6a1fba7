%top{
#include <stdio.h>
}
%option span prefix="sum" extra-type="int"
%%
[0-9]  yyextra += *yytext - '0';
%%
int main(void)
{
    struct sumspan s;
    sumspan_init(&s, "1234", 3);
    sumspan_next(&s);
    return printf("%d\n", s.extra) < 0;
}
