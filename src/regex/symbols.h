/* Stands a byte, a symbol, for each group of characters that some patterns cannot tell apart.
 * An automaton over symbols takes one step for each character, however long that is in UTF-8. */
#ifndef MUNCH_REGEX_SYMBOLS_H
#define MUNCH_REGEX_SYMBOLS_H

#include "regex/regex.h"
#include "support/text.h"

/* A byte is its own symbol, and so is an ASCII character in UTF-8. */
struct symbols {
    enum encoding encoding;
    unsigned count;
    struct charset characters[BYTE_VALUES];
};

struct symbols *symbols_create(struct arena *arena, enum encoding encoding);

/* Adds symbols until each set in the pattern is a union of them. False if 256 are too few. */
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
