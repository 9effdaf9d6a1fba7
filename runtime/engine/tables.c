#pragma once
/* The transitions of the minimal automaton. State 0 is dead, and rule 0 stands for none. */
#include "common/compiler.h"
#include MUNCH_GENERATED(states)

#if MUNCH_LOADS_TABLES
static MUNCH_STATE_TYPE *yy_loaded_targets; /* from yytables_fload() */

static YY_INLINE unsigned yy_transition(unsigned yy_state, unsigned yy_class) {
    return yy_loaded_targets[(size_t)yy_state * YY_CLASS_COUNT + yy_class];
}
#elif !MUNCH_IN_GENERATOR
#include MUNCH_GENERATED(transitions)

/* A state's transitions are those of a model row, but for some exceptions. The exceptions of all states are packed into
 * one array, where a slot belongs to the state whose base and byte class add up to it. */
static YY_INLINE unsigned yy_transition(unsigned yy_state, unsigned yy_class) {
    size_t yy_slot = (size_t)yy_exception_base[yy_state] + yy_class;
    if (yy_exception_class[yy_slot] == yy_class) return yy_exception_target[yy_slot];
    return yy_model_targets[(size_t)yy_model_base[yy_state] + yy_class];
}
#endif
