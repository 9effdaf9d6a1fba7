#include "program.h"

static void open_input(const char *path)
{
    yyin = fopen(path, "rb");
}

static void follow_token(int kind)
{
    (void)kind;
}
