#include "emit/perfect_hash.h"

#include <string.h>

enum { TRIES = 200, MOST_SLOT_BITS = 12 };

struct attempt {
    const struct keyword *keywords;
    size_t count;
    struct keyword_set *set;
    uint32_t *homes; /* by keyword, its slot before it is displaced */
    uint32_t *next;  /* by keyword, the next of its bucket, or NOT_FOUND */
    uint32_t *firsts, *sizes;
};

static uint64_t eight_bytes(const char *text)
{
    uint64_t number = 0;
    for (unsigned i = 8; i-- > 0;)
        number = number << 8 | (unsigned char)text[i];
    return number;
}

/* Places a bucket's keywords at this displacement, or leaves the slots as they were. */
static bool place(struct attempt *a, uint32_t bucket, uint32_t displacement)
{
    struct keyword *slots = a->set->slots;
    uint32_t stop = a->firsts[bucket];
    for (; stop != NOT_FOUND && slots[a->homes[stop] ^ displacement].rule == NO_RULE;
         stop = a->next[stop])
        slots[a->homes[stop] ^ displacement] = a->keywords[stop];
    for (uint32_t i = a->firsts[bucket]; stop != NOT_FOUND && i != stop; i = a->next[i])
        slots[a->homes[i] ^ displacement] = (struct keyword){.rule = NO_RULE};
    a->set->displacements[bucket] = displacement;
    return stop == NOT_FOUND;
}

/* The fullest buckets go first, while most slots are free. */
static bool try_multiplier(struct attempt *a)
{
    uint32_t slot_count = UINT32_C(1) << a->set->slot_bits, fullest = 0;
    memset(a->set->slots, 0, slot_count * sizeof *a->set->slots);
    memset(a->set->displacements, 0, slot_count * sizeof *a->set->displacements);
    memset(a->sizes, 0, slot_count * sizeof *a->sizes);
    memset(a->firsts, UINT8_MAX, slot_count * sizeof *a->firsts);
    for (uint32_t i = 0; i < a->count; i++) {
        const char *text = a->keywords[i].text;
        uint64_t hash = (eight_bytes(text) + 3 * eight_bytes(text + 8)) * a->set->multiplier;
        uint32_t bucket = (uint32_t)(hash >> (64 - a->set->slot_bits));
        a->homes[i] = (uint32_t)(hash >> 40) & (slot_count - 1);
        a->next[i] = a->firsts[bucket];
        a->firsts[bucket] = i;
        fullest = ++a->sizes[bucket] > fullest ? a->sizes[bucket] : fullest;
    }
    for (uint32_t size = fullest; size > 0; size--)
        for (uint32_t bucket = 0; bucket < slot_count; bucket++)
            for (uint32_t shift = 0; a->sizes[bucket] == size && !place(a, bucket, shift);)
                if (++shift == slot_count)
                    return false;
    return true;
}

bool find_perfect_hash(struct arena *arena, const struct keyword *keywords, size_t count,
                       struct keyword_set *set)
{
    struct attempt a = {.keywords = keywords, .count = count, .set = set};
    uint64_t random = 0;
    a.homes = NEW_ARRAY(arena, uint32_t, count);
    a.next = NEW_ARRAY(arena, uint32_t, count);
    for (set->slot_bits = 1; set->slot_bits <= MOST_SLOT_BITS; set->slot_bits++) {
        size_t slot_count = (size_t)1 << set->slot_bits;
        if (slot_count < count)
            continue;
        set->slots = NEW_ARRAY(arena, struct keyword, slot_count);
        set->displacements = NEW_ARRAY(arena, uint32_t, slot_count);
        a.firsts = NEW_ARRAY(arena, uint32_t, slot_count);
        a.sizes = NEW_ARRAY(arena, uint32_t, slot_count);
        for (unsigned i = 0; i < TRIES; i++) {
            random = random * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
            set->multiplier = random | 1;
            if (try_multiplier(&a))
                return true;
        }
    }
    return false;
}
