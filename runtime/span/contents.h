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

/* ---- 2. The spec's first section ---- */

#include MUNCH_GENERATED(definitions_code)
#include "span/settings.h"

/* ---- 3. yy_run ---- */

#include "span/run.c"

/* ---- 4. The tables, and what yy_run calls ---- */

YY_BEGIN_PRIVATE
#include "span/matching.c"
#include "span/batch.c"
#if MUNCH_LANES
#include "span/lanes.c"
#endif
YY_END_PRIVATE

/* ---- 5. The functions of the span interface ---- */

#include "span/pieces.c"
#include "span/batches.c"
#include "span/marks.c"
#if MUNCH_PARALLEL
#include "span/parallel.c"
#endif

/* ---- 6. The spec's last section ---- */
