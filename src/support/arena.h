/* Memory that is released all at once. */
#ifndef MUNCH_SUPPORT_ARENA_H
#define MUNCH_SUPPORT_ARENA_H

#include <stddef.h>

/* A zeroed struct is an empty arena. Running out of memory ends the program with a message. */
struct arena {
    struct arena_block *blocks;
    char *spare;
    size_t spare_size;
};

/* Returns zeroed room for `count` items. */
void *arena_allocate(struct arena *arena, size_t count, size_t size);

/* Returns a longer copy of an allocation, which it replaces. The added items are not zeroed. */
void *arena_grow(struct arena *arena, void *items, size_t old_count, size_t new_count, size_t size);

void *arena_copy(struct arena *arena, const void *items, size_t count, size_t size);

/* Returns the bytes with a NUL after them. */
char *arena_string(struct arena *arena, const char *bytes, size_t length);

void arena_release(struct arena *arena);

#define NEW(arena, type) ((type *)arena_allocate(arena, 1, sizeof(type)))
#define NEW_ARRAY(arena, type, count) ((type *)arena_allocate(arena, count, sizeof(type)))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
