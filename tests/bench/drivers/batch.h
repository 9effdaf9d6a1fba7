/* How the span section consumes tokens. struct yytoken must be defined first. */
#include "race.h"

enum { BATCH_SIZE = 1024 };

static inline void count_batch(struct tally *tally, const struct yytoken *tokens, size_t size)
{
    for (size_t i = 0; i < size; i++)
        count(tally, (uint64_t)tokens[i].kind + tokens[i].offset + tokens[i].length);
}
