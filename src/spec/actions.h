#ifndef MUNCH_SPEC_ACTIONS_H
#define MUNCH_SPEC_ACTIONS_H

#include "spec/spec.h"

/* Fills in each rule's action from its code, and finds whether REJECT and yymore are used. */
void study_actions(struct arena *arena, struct spec *spec);

#endif
