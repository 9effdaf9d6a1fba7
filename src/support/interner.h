/* Numbers distinct sequences 0, 1, 2... in the order in which they are first seen. */
#ifndef MUNCH_SUPPORT_INTERNER_H
#define MUNCH_SUPPORT_INTERNER_H

#include <stdbool.h>

#include "support/vector.h"

#define NOT_FOUND UINT32_MAX

struct sequence {
    const uint32_t *items;
    size_t count;
};

/* An interner starts as {.arena = arena}. */
struct interner {
    struct arena *arena;
    uint32_t count;
    number_vector contents, ends, hashes;
    uint32_t *slots; /* open addressing; a slot holds a number plus one */
    size_t slot_count;
    number_vector key; /* the word that is being added */
};

/* A sequence is new if the result equals the count that the interner had before. */
uint32_t intern(struct interner *interner, const uint32_t *items, size_t count);

/* The result is valid until the next sequence is added. */
struct sequence interned(const struct interner *interner, uint32_t number);

uint32_t intern_word(struct interner *interner, const char *text, size_t length);
uint32_t intern_name(struct interner *interner, const char *name);
uint32_t find_name(const struct interner *interner, const char *name);

#endif
