#define MUNCH_PART MUNCH_PROLOGUE
#include "feature_list.h"
#include MUNCH_GENERATED(top_code)

/* The parts of this file:
 *   1. the span interface: its types and macros
 *   2. the code of the spec's first section
 *   3. yy_run, with the automaton and then the actions
 *   4. the tables, and what yy_run calls
 *   5. the functions of the span interface
 *   6. the code of the spec's last section */

/* ---- 1. The span interface ---- */

#include MUNCH_GENERATED(renames)
#include "span/names.h"
MUNCH_END_NAMESPACE
MUNCH_USE_NAMESPACE

/* ---- 2. The spec's first section ---- */

#include MUNCH_GENERATED(definitions_code)

/* ---- 3. yy_run ---- */

MUNCH_BEGIN_NAMESPACE
#include "span/run.c"

/* ---- 4. The tables, and what yy_run calls ---- */

YY_BEGIN_C
YY_BEGIN_PRIVATE
/* -- The scanner's state -- */

#include "span/state.c"
#if MUNCH_STACK
#include "span/conditions.c"
#endif
#if MUNCH_COLUMNS

/* -- Lines and columns -- */

#include "span/locations.c"
#endif

/* -- Matching -- */

#include "engine/match.c"

/* -- Taking a token, and giving text back -- */

#include "span/matching.c"
#if MUNCH_LANES

/* -- The lanes -- */

#endif
#include "span/lanes.c"
YY_END_PRIVATE

/* ---- 5. The functions of the span interface ---- */

#include "span/functions.c"
#include "span/marks.c"
#define MUNCH_PART MUNCH_FUNCTIONS
#include "feature_list.h"
#if MUNCH_PARALLEL
#include "span/parallel.c"
#endif
#if MUNCH_READER
#include "span/reader.c"
#endif
#if MUNCH_BRIDGE
#include "span/bison.c"
#endif
MUNCH_END_NAMESPACE
#if MUNCH_PRINTS_TOKENS
#include "listing.c"
#endif
YY_END_C

/* ---- 6. The spec's last section ---- */
