/* The values of a batch of Lua's tokens. */
#ifndef VALUES_H
#define VALUES_H

#include "lua_scanner.h"
#include "symbols.h"

struct string {
    const char *text; /* with no NUL after it */
    size_t length;
};

union value {
    uint32_t symbol;      /* T_NAME */
    int64_t integer;      /* T_INTEGER */
    double number;        /* T_FLOAT */
    struct string string; /* T_STRING; it lasts until the next batch */
};

/* All zeros is ready for use. One batch can serve many files, which then share their names. */
struct batch {
    struct yytoken tokens[BATCH_SIZE];
    union value values[BATCH_SIZE];
    struct symbols symbols;
    char *scratch; /* for the strings that differ from their text */
    size_t scratch_size;
};

/* Gives a value to each of the first `count` tokens that has one. `text` is that of the first.
 * A string with a bad escape sequence becomes a T_BAD_ESCAPE that covers just the sequence. */
void make_values(struct batch *batch, size_t count, const char *text);

void free_batch(struct batch *batch);

#endif
