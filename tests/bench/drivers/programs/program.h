/* What passes.c calls, for a real program. Its own file defines the two functions below. */
#include <stdio.h>

#include "race.h"

extern FILE *yyin;
int yylex(void);

static void open_input(const char *path);

/* Does what the program's parser does to its scanner after a token. */
static void follow_token(int kind);

struct tally scan_all(const char *path, char *text, size_t size)
{
    struct tally tally = {0, 0};
    (void)text;
    (void)size;
    open_input(path);
    for (int kind; (kind = yylex()) != 0; follow_token(kind))
        count(&tally, (uint64_t)kind);
    return tally;
}
