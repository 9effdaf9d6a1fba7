/* What passes.c calls, for a span. With PEEKS, each token comes after a save and a restore; with
 * PEEKS == 2, a token is taken between the two, as when a parser looks ahead. */
#include "race.h"

struct tally scan_all(const char *path, char *text, size_t size)
{
    /* The compiler must not see that a restore undoes the save before it. */
    static struct yymark mark;
    struct yymark *volatile kept = &mark;
    struct tally tally = {0, 0};
    struct yyspan span;
    (void)path;
    yyspan_init(&span, text, size);
    for (;;) {
        if (PEEKS > 0)
            yyspan_save(&span, kept);
        if (PEEKS > 1)
            yyspan_next(&span);
        if (PEEKS > 0)
            yyspan_restore(&span, kept);
        int kind = yyspan_next(&span);
        if (kind == 0)
            return tally;
        count(&tally, (uint64_t)kind + span.length);
    }
}
