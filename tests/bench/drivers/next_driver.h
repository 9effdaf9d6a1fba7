/* What passes.c calls, for a span that gives one token at a time. With LOCATES, it asks for each
 * token's location. */
#include "race.h"

struct tally scan_all(const char *path, char *text, size_t size)
{
    struct tally tally = {0, 0};
    struct yyspan span;
    (void)path;
    yyspan_init(&span, text, size);
    for (int kind; (kind = yyspan_next(&span)) != 0;) {
        count(&tally, (uint64_t)kind + span.length);
#ifdef LOCATES
        /* The checksum must stay that of the plain scanner, yet every field must be worked out. */
        static volatile size_t sum;
        struct yy_location place = yyspan_location(&span);
        sum = place.offset +
              (size_t)(place.first_line + place.first_column + place.last_line + place.last_column);
#endif
    }
    return tally;
}
