/* Pastes the runtime's files into one, as a preprocessor would that knew only munch's words.
 *
 * It resolves each #if whose condition is made of MUNCH_ words, replaces the others by their
 * values, and follows each #include "...". A printer writes the part that
 * #include MUNCH_GENERATED(...) names. Lines that begin with // are for the runtime's readers. */
#ifndef MUNCH_EMIT_WEAVE_H
#define MUNCH_EMIT_WEAVE_H

#include "emit/writer.h"

struct plan;

struct symbol {
    const char *name;
    const char *value; /* a flag is "1" or "0" */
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
    const char *part;               /* the word that MUNCH_PART is defined as, or NULL */
    struct interner included;       /* what comes only once */
};

/* The text of a file under runtime/. */
const char *runtime_text(const char *name);

void weave(struct loom *loom, const char *name);

#endif
