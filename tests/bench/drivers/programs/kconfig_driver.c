#include "lkc.h"
#include "parser.tab.h"
#include "program.h"

static void open_input(const char *path)
{
    zconf_initscan(path);
}

/* A help text starts on the line after "help". */
static void follow_token(int kind)
{
    static int previous;
    if (previous == T_HELP && kind == T_EOL)
        zconf_starthelp();
    previous = kind;
}
