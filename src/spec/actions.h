#ifndef MUNCH_SPEC_ACTIONS_H
#define MUNCH_SPEC_ACTIONS_H

#include "spec/spec.h"

/* Reads all of the spec's C into its index, fills in each struct action, and finds whether the spec
 * uses REJECT and yymore. */
void study_actions(struct arena *arena, struct spec *spec);

#endif
