/* Pulls every line of a log through yylex(), and counts its fields as tokens too. */
#include "fields.h"
#include "race.h"

extern int yylex(void);

struct field fields[FIELD_COUNT];

struct tally scan_all(const char *path, char *text, size_t size)
{
    struct tally tally = {0, 0};
    (void)path;
    start_scan(text, size);
    for (int kind; (kind = yylex()) != 0;) {
        count(&tally, (uint64_t)kind);
        for (int i = 0; kind == REQUEST && i < FIELD_COUNT; i++)
            count(&tally, (uint64_t)(fields[i].text - text) * 2 + fields[i].length);
    }
    return tally;
}
