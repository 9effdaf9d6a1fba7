/* From text to a spec. */
#ifndef MUNCH_SPEC_READ_H
#define MUNCH_SPEC_READ_H

#include "spec/spec.h"
#include "support/diagnostics.h"

/* Serves %include: puts the text of the file that is named at `name` into the source at `offset`.
 * False after an error. */
struct includer {
    bool (*include)(void *context, struct place name, uint32_t offset);
    void *context;
};

/* The spec's own options are applied on top of the given ones. Without an includer, %include is an
 * error. Returns NULL after an error. */
struct spec *read_spec(struct arena *arena, struct source *source, const struct options *options,
                       const struct includer *includer, struct diagnostics *diagnostics);

/* Reads one pattern, in which blanks stand for themselves. Returns NULL after an error. */
const struct rule *read_pattern(struct arena *arena, struct source *source, struct place place,
                                const struct options *options, struct diagnostics *diagnostics);

#endif
