/* Writing a set of files so that a failure leaves the old ones as they were. */
#ifndef MUNCH_PROGRAMS_MUNCH_OUTPUT_H
#define MUNCH_PROGRAMS_MUNCH_OUTPUT_H

#include "spec/spec.h"
#include "support/diagnostics.h"

struct output {
    const char *path; /* NULL for standard output */
    struct text contents;
};

/* Do the paths have the same folder and name? The files need not exist yet. */
bool is_same_place(struct arena *arena, const char *a, const char *b);

/* Refuses to overwrite one of the `inputs`, where "-" is standard input. False after an error. */
bool write_outputs(const struct output *outputs, size_t count, const name_vector *inputs,
                   struct diagnostics *diagnostics);

/* False after an error. */
bool write_standard_output(struct text contents, struct diagnostics *diagnostics);

#endif
