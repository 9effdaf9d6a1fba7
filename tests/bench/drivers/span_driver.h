/* What passes.c calls, for a scanner with %option span. */
#include "batch.h"

struct tally scan_all(const char *path, char *text, size_t size)
{
    struct tally tally = {0, 0};
    struct yytoken tokens[BATCH_SIZE];
    struct yyspan span;
    (void)path;
    yyspan_init(&span, text, size);
    for (size_t filled; (filled = yyspan_fill(&span, tokens, BATCH_SIZE)) != 0;)
        count_batch(&tally, tokens, filled);
    return tally;
}
