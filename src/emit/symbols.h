/* The flags and words by which the runtime's files learn the plan. */
#ifndef MUNCH_EMIT_SYMBOLS_H
#define MUNCH_EMIT_SYMBOLS_H

#include "emit/plan.h"
#include "emit/weave.h"

symbol_vector symbols_of(const struct plan *plan, bool for_header);

#endif
