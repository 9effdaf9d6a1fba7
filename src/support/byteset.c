#include "support/byteset.h"

#include "support/arena.h"

void byteset_add_range(struct byteset *set, unsigned first, unsigned last)
{
    for (unsigned byte = first; byte <= last; byte++)
        byteset_add(set, byte);
}

void byteset_add_all(struct byteset *set, const struct byteset *more)
{
    for (size_t i = 0; i < COUNT_OF(set->words); i++)
        set->words[i] |= more->words[i];
}

struct byteset byteset_complement(const struct byteset *set)
{
    struct byteset complement;
    for (size_t i = 0; i < COUNT_OF(set->words); i++)
        complement.words[i] = ~set->words[i];
    return complement;
}

bool byteset_overlaps(const struct byteset *a, const struct byteset *b)
{
    for (unsigned i = 0; i < BYTE_VALUES / 32; i++)
        if (a->words[i] & b->words[i])
            return true;
    return false;
}

unsigned byteset_next(const struct byteset *set, unsigned from)
{
    for (; from < BYTE_VALUES; from = (from | 31) + 1)
        for (uint32_t rest = set->words[from / 32] >> from % 32; rest != 0; rest >>= 1, from++)
            if (rest & 1)
                return from;
    return BYTE_VALUES;
}

unsigned byteset_size(const struct byteset *set)
{
    unsigned size = 0;
    for (size_t i = 0; i < COUNT_OF(set->words); i++)
        for (uint32_t word = set->words[i]; word; word &= word - 1)
            size++;
    return size;
}

unsigned byteset_ranges(const struct byteset *set, struct byte_range ranges[BYTE_VALUES / 2])
{
    unsigned count = 0;
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++) {
        if (!byteset_has(set, byte))
            continue;
        if (byte == 0 || !byteset_has(set, byte - 1))
            ranges[count++].first = (uint8_t)byte;
        ranges[count - 1].last = (uint8_t)byte;
    }
    return count;
}
