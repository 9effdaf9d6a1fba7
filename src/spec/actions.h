#ifndef MUNCH_SPEC_ACTIONS_H
#define MUNCH_SPEC_ACTIONS_H

#include "spec/spec.h"

/* Analyses the code of each rule to fill in its struct action, and finds whether the spec uses
 * REJECT and yymore. */
void study_actions(struct arena *arena, struct spec *spec);

#endif
