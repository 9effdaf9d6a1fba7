#pragma once
/* The transitions of the minimal automaton, as yytables_fload() loads them. State 0 is dead, and rule 0 stands for
 * none. */
#include "common/compiler.h"
#include MUNCH_GENERATED(states)

static MUNCH_STATE_TYPE *yy_loaded_targets;

static YY_INLINE unsigned yy_transition(unsigned yy_state, unsigned yy_class) {
    return yy_loaded_targets[(size_t)yy_state * YY_CLASS_COUNT + yy_class];
}

#define yy_has_transitions() (yy_loaded_targets != NULL)
