/* An interner gives each distinct sequence a number: 0, 1, 2 and so on, in the order in which the
 * sequences are first seen. */
#ifndef MUNCH_SUPPORT_INTERNER_H
#define MUNCH_SUPPORT_INTERNER_H

#include <stdbool.h>

#include "support/vector.h"

#define NOT_FOUND UINT32_MAX

struct sequence {
    const uint32_t *items;
    size_t count;
};

/* Initialize an interner as {.arena = arena}. */
struct interner {
    struct arena *arena;
    uint32_t count;
    number_vector contents, ends, hashes;
    uint32_t *slots; /* open addressing; a slot holds a number plus one */
    size_t slot_count;
    number_vector key; /* the word that is being added */
};

/* Returns the sequence's number. The sequence is new if that equals the interner's count before the
 * call. */
uint32_t intern(struct interner *interner, const uint32_t *items, size_t count);

/* The result is valid until the next sequence is added. */
struct sequence interned(const struct interner *interner, uint32_t number);

uint32_t intern_word(struct interner *interner, const char *text, size_t length);
uint32_t intern_name(struct interner *interner, const char *name);
uint32_t find_name(const struct interner *interner, const char *name);

#endif
