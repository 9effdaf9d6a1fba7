/* Refuses the kinds whose names would not compile, or that look like slips. */
#ifndef MUNCH_SPEC_KINDS_H
#define MUNCH_SPEC_KINDS_H

#include "spec/spec.h"
#include "support/diagnostics.h"

/* Call it once the spec's code has been read. */
void check_kinds(struct arena *arena, const struct spec *spec, struct diagnostics *diagnostics);

#endif
