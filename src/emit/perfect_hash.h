/* Lays keywords out so that the hash in runtime/engine/keywords.c gives each its own slot. */
#ifndef MUNCH_EMIT_PERFECT_HASH_H
#define MUNCH_EMIT_PERFECT_HASH_H

#include "emit/plan.h"

/* Fills in the set's multiplier, slots and displacements. Returns false if it finds none. */
bool find_perfect_hash(struct arena *arena, const struct keyword *keywords, size_t count,
                       struct keyword_set *set);

#endif
