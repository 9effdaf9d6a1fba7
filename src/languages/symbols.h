/* A symbol is one byte that stands for a group of characters which the given patterns all treat
 * alike. An automaton over symbols takes one transition for each character, however many bytes that
 * character has in UTF-8. */
#ifndef MUNCH_LANGUAGES_SYMBOLS_H
#define MUNCH_LANGUAGES_SYMBOLS_H

#include "regex/regex.h"
#include "support/text.h"

/* Without UTF-8, each byte is its own symbol. In UTF-8, each ASCII character is. */
struct symbols {
    enum encoding encoding;
    unsigned count;
    struct charset characters[BYTE_VALUES];
};

struct symbols *symbols_create(struct arena *arena, enum encoding encoding);

/* Adds symbols until each set in the pattern is a union of symbols. Returns false if that would
 * take more than 256. */
bool symbols_distinguish(struct arena *arena, struct symbols *symbols, const struct regex *regex);

/* From a pattern over characters to one over symbols. */
const struct regex *symbols_encode(struct arena *arena, const struct symbols *symbols,
                                   const struct regex *regex);

struct charset symbols_characters(struct arena *arena, const struct symbols *symbols,
                                  const struct byteset *set);

unsigned symbol_of(const struct symbols *symbols, uint32_t character);

/* Appends a readable character for each symbol. */
void symbols_spell(struct text *out, const struct symbols *symbols, const char *string,
                   size_t length);

#endif
