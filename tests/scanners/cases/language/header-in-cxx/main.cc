#include "s.h"
#include <cstdio>
int main()
{
    yyscan_t s;
    yylex_init(&s);
    yylex_destroy(s);
    std::puts("ok");
}
