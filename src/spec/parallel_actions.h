/* Under %option parallel, actions also run on wrong guesses, so they must leave no trace. */
#ifndef MUNCH_SPEC_PARALLEL_ACTIONS_H
#define MUNCH_SPEC_PARALLEL_ACTIONS_H

#include "spec/spec.h"
#include "support/diagnostics.h"

/* Reports each action that does more than return and change the start condition. */
void check_parallel_actions(const struct spec *spec, struct diagnostics *diagnostics);

#endif
