/* A table of interned names. Equal names get the same number, their symbol, so a parser compares
 * and indexes by numbers. Nothing here is particular to Lua.
 *
 * Include the scanner's header first, for struct yytoken. */
#ifndef SYMBOLS_H
#define SYMBOLS_H

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { BATCH_SIZE = 2048, KEY_SIZE = 16 };

/* A name that is shorter than a key is its own key, padded with zeros, so that comparing two words
 * finds it. The key of a longer name is 0 and its hash. So a name must not hold a NUL. */
struct key {
    uint64_t first, second;
};

/* All zeros is an empty table. Symbols count from 1. */
struct symbols {
    uint32_t *slots;  /* by hash: a symbol, or 0 */
    struct key *keys; /* by symbol */
    size_t *ends;     /* by symbol: where its name ends in `names`, after a NUL */
    char *names;
    size_t count, slot_count, slot_bits, names_capacity;
};

/* The pointer lasts until the next name is interned. */
static inline const char *name_of(const struct symbols *symbols, uint32_t symbol)
{
    return symbols->names + symbols->ends[symbol - 1];
}

static inline size_t length_of(const struct symbols *symbols, uint32_t symbol)
{
    return symbols->ends[symbol] - symbols->ends[symbol - 1] - 1;
}

static inline void *allocated(void *memory)
{
    if (!memory)
        abort();
    return memory;
}

/* The factors are odd, and otherwise arbitrary. The high bits of the result depend on all bits. */
static inline uint64_t mix(struct key key)
{
    return key.first * 0x9E3779B97F4A7C15u + key.second * 0xD1B54A32D192ED03u;
}

static inline struct key key_of(const char *name, size_t length)
{
    struct key key = {0, 0}, part;
    if (length < KEY_SIZE) {
        memcpy(&key, name, length);
        return key;
    }
    for (size_t at = 0; at < length; at += KEY_SIZE) {
        memcpy(&part, name + (at < length - KEY_SIZE ? at : length - KEY_SIZE), KEY_SIZE);
        part.first += key.second ^ key.second >> 32;
        key.second = mix(part);
    }
    return key;
}

static inline size_t first_slot(const struct symbols *symbols, struct key key)
{
    return (size_t)(mix(key) >> (64 - symbols->slot_bits));
}

/* At most a quarter of the slots are taken, so that most names lie in their first slot. */
static inline void grow_symbols(struct symbols *symbols)
{
    symbols->slot_bits = symbols->slot_bits ? symbols->slot_bits + 1 : 12;
    size_t size = symbols->slot_count = (size_t)1 << symbols->slot_bits;
    free(symbols->slots);
    symbols->slots = allocated(calloc(size, sizeof *symbols->slots));
    symbols->keys = allocated(realloc(symbols->keys, (size / 4 + 1) * sizeof *symbols->keys));
    symbols->ends = allocated(realloc(symbols->ends, (size / 4 + 1) * sizeof *symbols->ends));
    symbols->keys[0] = (struct key){0, 0};
    symbols->ends[0] = 0;
    for (uint32_t symbol = 1; symbol <= symbols->count; symbol++) {
        size_t slot = first_slot(symbols, symbols->keys[symbol]);
        while (symbols->slots[slot] != 0)
            slot = (slot + 1) & (size - 1);
        symbols->slots[slot] = symbol;
    }
}

static inline uint32_t add_symbol(struct symbols *symbols, struct key key, const char *name,
                                  size_t length)
{
    size_t start = symbols->ends[symbols->count], end = start + length + 1;
    if (end > symbols->names_capacity)
        symbols->names = allocated(realloc(symbols->names, symbols->names_capacity = 2 * end));
    memcpy(symbols->names + start, name, length);
    symbols->names[end - 1] = '\0';

    uint32_t symbol = (uint32_t)++symbols->count;
    symbols->keys[symbol] = key;
    symbols->ends[symbol] = end;
    return symbol;
}

static inline uint32_t intern(struct symbols *symbols, struct key key, const char *name,
                              size_t length)
{
    if (4 * symbols->count >= symbols->slot_count)
        grow_symbols(symbols);
    size_t slot = first_slot(symbols, key);
    uint32_t symbol;
    for (; (symbol = symbols->slots[slot]) != 0; slot = (slot + 1) & (symbols->slot_count - 1))
        if (symbols->keys[symbol].first == key.first &&
            symbols->keys[symbol].second == key.second &&
            (length < KEY_SIZE || (length_of(symbols, symbol) == length &&
                                   memcmp(name_of(symbols, symbol), name, length) == 0)))
            return symbol;
    return symbols->slots[slot] = add_symbol(symbols, key, name, length);
}

/* The same as key_of for a short name, with no loop. It reads KEY_SIZE bytes. For a longer name it
 * gives a key that no symbol has. */
static inline struct key short_key_of(const char *name, size_t length)
{
    static const uint64_t ones_then_zeros[4] = {UINT64_MAX, UINT64_MAX};
    size_t zeros = length < KEY_SIZE ? KEY_SIZE - length : 0;
    struct key key, mask;
    memcpy(&key, name, KEY_SIZE);
    memcpy(&mask, (const char *)ones_then_zeros + zeros, KEY_SIZE);
    return (struct key){key.first & mask.first, key.second & mask.second};
}

/* Interns the tokens that `chosen` lists, and gives their symbols in `found`. `text` is that of
 * tokens[0], and goes on to the last that is chosen.
 *
 * Most names are short, known, and in their first slot. The first loops find those with no branch,
 * so that the processor works on many at once. */
static inline void intern_batch(struct symbols *symbols, const struct yytoken *tokens,
                                const char *text, const uint16_t *chosen, size_t count,
                                uint32_t *found)
{
    struct key keys[BATCH_SIZE];
    uint16_t missed[BATCH_SIZE];
    size_t base = tokens[0].offset, quick = symbols->count > 0 ? count : 0, missed_count = 0;
    while (quick > 0 &&
           tokens[chosen[quick - 1]].offset + KEY_SIZE > tokens[chosen[count - 1]].offset)
        quick--;

    for (size_t i = 0; i < quick; i++) {
        const struct yytoken *token = &tokens[chosen[i]];
        keys[i] = short_key_of(text + (token->offset - base), token->length);
        found[i] = (uint32_t)first_slot(symbols, keys[i]);
    }
    for (size_t i = 0; i < quick; i++)
        found[i] = symbols->slots[found[i]];
    for (size_t i = 0; i < quick; i++) {
        struct key known = symbols->keys[found[i]];
        missed[missed_count] = (uint16_t)i;
        missed_count += ((known.first ^ keys[i].first) | (known.second ^ keys[i].second)) != 0;
    }
    for (size_t i = quick; i < count; i++)
        missed[missed_count++] = (uint16_t)i;
    for (size_t i = 0; i < missed_count; i++) {
        const struct yytoken *token = &tokens[chosen[missed[i]]];
        const char *name = text + (token->offset - base);
        struct key key = missed[i] < quick && token->length < KEY_SIZE
                             ? keys[missed[i]]
                             : key_of(name, token->length);
        found[missed[i]] = intern(symbols, key, name, token->length);
    }
}

static inline void free_symbols(struct symbols *symbols)
{
    free(symbols->ends);
    free(symbols->names);
    free(symbols->keys);
    free(symbols->slots);
}

#endif
