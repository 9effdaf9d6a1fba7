/* The part of effects_at that is about memory. */
#ifndef MUNCH_CODE_STORES_H
#define MUNCH_CODE_STORES_H

#include "code/index.h"

effect_set stores_at(const struct code_index *index, const struct lexeme *at);

#endif
