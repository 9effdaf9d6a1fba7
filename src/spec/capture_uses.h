#ifndef MUNCH_SPEC_CAPTURE_USES_H
#define MUNCH_SPEC_CAPTURE_USES_H

#include "spec/spec.h"
#include "support/diagnostics.h"

/* Reports each yycapture(name) in an action whose rules have no capture of that name. */
void check_capture_uses(struct arena *arena, const struct spec *spec,
                        struct diagnostics *diagnostics);

#endif
