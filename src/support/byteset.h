/* Sets of byte values. A zeroed set is empty. */
#ifndef MUNCH_SUPPORT_BYTESET_H
#define MUNCH_SUPPORT_BYTESET_H

#include <stdbool.h>
#include <stdint.h>

enum { BYTE_VALUES = 256 };

struct byteset {
    uint32_t words[BYTE_VALUES / 32];
};

struct byte_range {
    uint8_t first, last;
};

static inline bool byteset_has(const struct byteset *set, unsigned byte)
{
    return set->words[byte / 32] >> byte % 32 & 1;
}

static inline void byteset_add(struct byteset *set, unsigned byte)
{
    set->words[byte / 32] |= UINT32_C(1) << byte % 32;
}

void byteset_add_range(struct byteset *set, unsigned first, unsigned last);
void byteset_add_all(struct byteset *set, const struct byteset *more);
struct byteset byteset_complement(const struct byteset *set);
bool byteset_overlaps(const struct byteset *a, const struct byteset *b);

/* The first member that is at least `from`, or BYTE_VALUES. */
unsigned byteset_next(const struct byteset *set, unsigned from);

unsigned byteset_size(const struct byteset *set);

/* Writes the set as ascending ranges and returns their number. */
unsigned byteset_ranges(const struct byteset *set, struct byte_range ranges[BYTE_VALUES / 2]);

#endif
