#include "support/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A large allocation gets a block of its own, so that growing it does not waste the old copy. A
 * sanitizer checks only the ends of blocks, so in a sanitized build every allocation counts as
 * large. */
#ifdef MUNCH_SANITIZED
enum { SHARED_BLOCK_SIZE = 1, LARGE_SIZE = 1 };
#else
enum { SHARED_BLOCK_SIZE = 64 * 1024, LARGE_SIZE = 8 * 1024 };
#endif

/* It stands for max_align_t, which Microsoft's C library lacks. */
union widest {
    long double real;
    long long integer;
    void *pointer;
};

struct arena_block {
    _Alignas(union widest) struct arena_block *next;
    struct arena_block *previous;
};

static _Noreturn void out_of_memory(void)
{
    fputs("munch: error: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

static size_t total_size(size_t count, size_t size)
{
    if (size != 0 && count > SIZE_MAX / 2 / size)
        out_of_memory();
    return count * size;
}

static void *link_block(struct arena *arena, struct arena_block *block)
{
    if (!block)
        out_of_memory();
    if (block->previous)
        block->previous->next = block;
    else
        arena->blocks = block;
    if (block->next)
        block->next->previous = block;
    return block + 1;
}

static void *add_block(struct arena *arena, size_t size)
{
    struct arena_block *block = calloc(1, sizeof *block + size);
    if (block)
        block->next = arena->blocks;
    return link_block(arena, block);
}

void *arena_allocate(struct arena *arena, size_t count, size_t size)
{
    size_t total = total_size(count, size);
    if (total >= LARGE_SIZE)
        return add_block(arena, total);

    total = (total + _Alignof(union widest) - 1) & ~(_Alignof(union widest) - 1);
    if (!arena->spare || total > arena->spare_size) {
        arena->spare = add_block(arena, SHARED_BLOCK_SIZE);
        arena->spare_size = SHARED_BLOCK_SIZE;
    }
    void *items = arena->spare;
    arena->spare += total;
    arena->spare_size -= total;
    return items;
}

void *arena_grow(struct arena *arena, void *items, size_t old_count, size_t new_count, size_t size)
{
    if (old_count * size >= LARGE_SIZE) {
        struct arena_block *block = (struct arena_block *)items - 1;
        return link_block(arena, realloc(block, sizeof *block + total_size(new_count, size)));
    }
    void *grown = arena_allocate(arena, new_count, size);
    return old_count ? memcpy(grown, items, old_count * size) : grown;
}

void *arena_copy(struct arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = arena_allocate(arena, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

char *arena_string(struct arena *arena, const char *bytes, size_t length)
{
    char *copy = arena_allocate(arena, length + 1, 1);
    return length ? memcpy(copy, bytes, length) : copy;
}

void arena_release(struct arena *arena)
{
    while (arena->blocks) {
        struct arena_block *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    *arena = (struct arena){0};
}
