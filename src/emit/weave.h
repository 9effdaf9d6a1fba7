/* Pastes the runtime's files into one, as a preprocessor would that knew only munch's names.
 *
 * It resolves each #if whose condition is made of MUNCH_ flags, replaces the MUNCH_ words, and
 * follows each #include "...". A printer writes the part that #include MUNCH_GENERATED(...) names.
 * It leaves out the functions that are absent, the steps that do nothing in this scanner, and the
 * lines that begin with //. */
#ifndef MUNCH_EMIT_WEAVE_H
#define MUNCH_EMIT_WEAVE_H

#include "emit/writer.h"

struct plan;

struct symbol {
    const char *name;
    const char *value; /* a flag is "1" or "0" */
};

typedef VECTOR(struct symbol) symbol_vector;

struct absence {
    const char *function;
    bool keeps_prototype;
};

typedef VECTOR(struct absence) absence_vector;

struct printer {
    const char *name;
    void (*print)(struct writer *writer, const struct plan *plan);
};

struct loom {
    struct writer *writer;
    const struct plan *plan;
    symbol_vector symbols;
    const struct printer *printers; /* the last has a NULL name */
    absence_vector absent;
    struct interner included; /* the parts that come only once */
    VECTOR(const char *) empty_steps;
};

void weave(struct loom *loom, const char *name);

#endif
