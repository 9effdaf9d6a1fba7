#pragma once
// Chooses the features that all interfaces share. A feature is a file of a few functions, and its
// "no_" twin defines the same names to do nothing.

#if MUNCH_BYTE_SETS
#include "engine/byte_sets.c"
#endif
#if MUNCH_RUNS
#include "engine/runs.c"
#endif
#if MUNCH_KEYWORDS
#include "engine/keywords.c"
#endif

#if MUNCH_FAILURES
#include "features/failures.c"
#else
#include "features/no_failures.h"
#endif

#if MUNCH_COLUMNS
#include "features/columns.c"
#elif MUNCH_LINES
#include "features/lines.c"
#else
#include "features/no_lines.h"
#endif

/* A feature that this scanner lacks is at most a few macros, which stand in for its functions. */
#if MUNCH_MORE
#include "features/more.c"
#else
#include "features/no_more.h"
#endif

#if MUNCH_TAILS
#include "features/trailing_context.c"
#else
#include "features/no_trailing_context.h"
#endif

#if MUNCH_CAPTURES
#include "features/captures.c"
#else
#include "features/no_captures.h"
#endif

#if MUNCH_INDENTATION
#include "features/indentation.c"
#else
#include "features/no_indentation.h"
#endif
