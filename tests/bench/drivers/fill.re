/* The re2c counterpart of yyspan_fill and span_driver.h. sections/span.py puts the rules in. */
#include <stddef.h>

struct yytoken {
    int kind;
    size_t offset, length;
};

#include "batch.h"
#include "tokens.h"

#define TOKEN(name) \
    kind = (name);  \
    goto store

static size_t fill(const unsigned char *text, size_t *position, struct yytoken *tokens)
{
    const unsigned char *YYCURSOR = text + *position, *YYMARKER, *start;
    size_t filled = 0;
    int kind;
skip:
    start = YYCURSOR;
    /* The rules. */
store:
    tokens[filled++] = (struct yytoken){kind, (size_t)(start - text), (size_t)(YYCURSOR - start)};
    if (filled < BATCH_SIZE)
        goto skip;
    start = YYCURSOR;
stop:
    *position = (size_t)(start - text);
    return filled;
}

struct tally scan_all(const char *path, char *text, size_t size)
{
    struct tally tally = {0, 0};
    struct yytoken tokens[BATCH_SIZE];
    size_t position = 0;
    (void)path, (void)size;
    for (size_t filled; (filled = fill((const unsigned char *)text, &position, tokens)) != 0;)
        count_batch(&tally, tokens, filled);
    return tally;
}
