#include "support/interner.h"

#include <string.h>

static uint32_t hash_of(const uint32_t *items, size_t count)
{
    uint64_t hash = count;
    for (size_t i = 0; i < count; i++)
        hash = ((hash << 23 | hash >> 41) ^ items[i]) * UINT64_C(0x9E3779B97F4A7C15);
    return (uint32_t)(hash >> 32);
}

struct sequence interned(const struct interner *interner, uint32_t number)
{
    uint32_t start = number ? interner->ends.items[number - 1] : 0;
    return (struct sequence){interner->contents.items + start,
                             interner->ends.items[number] - start};
}

/* The slot that holds the sequence, or the empty one where it belongs. */
static uint32_t *slot_for(const struct interner *interner, struct sequence key, uint32_t hash)
{
    for (size_t i = hash;; i++) {
        uint32_t *slot = &interner->slots[i & (interner->slot_count - 1)];
        if (*slot == 0)
            return slot;
        if (interner->hashes.items[*slot - 1] != hash)
            continue;
        struct sequence other = interned(interner, *slot - 1);
        if (other.count == key.count &&
            (key.count == 0 || memcmp(other.items, key.items, key.count * sizeof *key.items) == 0))
            return slot;
    }
}

static void add_slots(struct interner *interner)
{
    size_t count = interner->slot_count ? 2 * interner->slot_count : 16;
    interner->slots = arena_grow(interner->arena, interner->slots, interner->slot_count, count,
                                 sizeof *interner->slots);
    interner->slot_count = count;
    memset(interner->slots, 0, count * sizeof *interner->slots);
    for (uint32_t number = 0; number < interner->count; number++) {
        size_t i = interner->hashes.items[number];
        while (interner->slots[i & (count - 1)] != 0)
            i++;
        interner->slots[i & (count - 1)] = number + 1;
    }
}

uint32_t intern(struct interner *interner, const uint32_t *items, size_t count)
{
    if (2 * (size_t)interner->count >= interner->slot_count)
        add_slots(interner);
    uint32_t hash = hash_of(items, count);
    uint32_t *slot = slot_for(interner, (struct sequence){items, count}, hash);
    if (*slot == 0) {
        RESERVE(interner->arena, &interner->contents, count);
        for (size_t i = 0; i < count; i++)
            interner->contents.items[interner->contents.count++] = items[i];
        PUSH(interner->arena, &interner->ends, (uint32_t)interner->contents.count);
        PUSH(interner->arena, &interner->hashes, hash);
        *slot = ++interner->count;
    }
    return *slot - 1;
}

static struct sequence pack_word(struct arena *arena, number_vector *key, const char *text,
                                 size_t length)
{
    size_t count = length / sizeof(uint32_t) + 1;
    RESERVE(arena, key, count);
    key->items[count - 1] = 0;
    return (struct sequence){memcpy(key->items, text, length), count};
}

uint32_t intern_word(struct interner *interner, const char *text, size_t length)
{
    struct sequence key = pack_word(interner->arena, &interner->key, text, length);
    return intern(interner, key.items, key.count);
}

uint32_t intern_name(struct interner *interner, const char *name)
{
    return intern_word(interner, name, strlen(name));
}

uint32_t find_name(const struct interner *interner, const char *name)
{
    if (interner->count == 0)
        return NOT_FOUND;
    struct sequence key = pack_word(interner->arena, &(number_vector){0}, name, strlen(name));
    uint32_t slot = *slot_for(interner, key, hash_of(key.items, key.count));
    return slot ? slot - 1 : NOT_FOUND;
}
