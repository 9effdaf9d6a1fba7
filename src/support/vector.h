/* Growing arrays that live in an arena. A zeroed vector is empty. */
#ifndef MUNCH_SUPPORT_VECTOR_H
#define MUNCH_SUPPORT_VECTOR_H

#include <stdint.h>

#include "support/arena.h"

#define VECTOR(type)            \
    struct {                    \
        type *items;            \
        size_t count, capacity; \
    }

typedef VECTOR(uint32_t) number_vector;

static inline void *vector_reserve(struct arena *arena, void *items, size_t *capacity,
                                   size_t needed, size_t size)
{
    if (items && needed <= *capacity)
        return items;
    size_t old_capacity = *capacity;
    *capacity = needed > 2 * old_capacity ? needed + 3 : 2 * old_capacity;
    return arena_grow(arena, items, old_capacity, *capacity, size);
}

/* Makes room for `extra` more items. Pointers into the vector do not survive this. */
#define RESERVE(arena, vector, extra)                                              \
    ((vector)->items = vector_reserve(arena, (vector)->items, &(vector)->capacity, \
                                      (vector)->count + (extra), sizeof *(vector)->items))

/* The pushed value must not read or change the vector's count. */
#define PUSH(arena, vector, ...) \
    (RESERVE(arena, vector, 1), (vector)->items[(vector)->count++] = (__VA_ARGS__))

#define POP(vector) ((vector)->items[--(vector)->count])
#define LAST(vector) ((vector)->items[(vector)->count - 1])

void sort_numbers(uint32_t *numbers, size_t count);

#endif
