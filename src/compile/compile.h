/* From a spec to its automata. */
#ifndef MUNCH_COMPILE_COMPILE_H
#define MUNCH_COMPILE_COMPILE_H

#include "automata/machine.h"
#include "spec/spec.h"
#include "support/diagnostics.h"

/* Returns NULL after an error, which names the rule that exceeded a limit. */
const struct machine *compile_spec(struct arena *arena, const struct spec *spec,
                                   uint32_t max_states, struct diagnostics *diagnostics);

#endif
