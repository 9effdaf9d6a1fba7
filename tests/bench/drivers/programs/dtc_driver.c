#include "dtc.h"
#include "program.h"
#include "srcpos.h"

static void open_input(const char *path)
{
    srcfile_push(path);
    yyin = current_srcfile->f;
}

static void follow_token(int kind)
{
    (void)kind;
}
