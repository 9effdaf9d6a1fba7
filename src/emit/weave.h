/* Pastes the runtime's files into one, as a preprocessor would that knew only munch's names.
 *
 * It resolves each #if whose condition is made of MUNCH_ flags, replaces the MUNCH_ words, and
 * follows each #include "...". A name under generated/ is written by a printer instead. */
#ifndef MUNCH_EMIT_WEAVE_H
#define MUNCH_EMIT_WEAVE_H

#include "emit/writer.h"

struct plan;

struct symbol {
    const char *name;
    const char *value; /* a flag is "1" or "0"; a value that ends in "(" takes an argument */
};

typedef VECTOR(struct symbol) symbol_vector;

struct printer {
    const char *name;
    void (*print)(struct writer *writer, const struct plan *plan);
};

struct loom {
    struct writer *writer;
    const struct plan *plan;
    symbol_vector symbols;
    const struct printer *printers; /* the last has a NULL name */
};

void weave(struct loom *loom, const char *name);

#endif
