#pragma once
// Chooses the features that buffers have to allow for.
#include "engine/scan.c"
#include "core/match.c"

#if MUNCH_TRACES && MUNCH_CLASS
#include "interface/class/trace.c"
#elif MUNCH_TRACES
#include "interface/c/trace.c"
#else
#include "interface/no_trace.h"
#endif

#if MUNCH_LANES
#include "buffers/queue.c"
#else
#include "buffers/no_queue.h"
#endif

#if MUNCH_FAILURES
#include "buffers/parking.c"
#else
#include "buffers/no_parking.h"
#endif

#if MUNCH_INPUT
#include "buffers/gap.c"
#else
#include "buffers/no_gap.h"
#endif

#if MUNCH_BOM
#include "buffers/bom.c"
#else
#include "buffers/no_bom.h"
#endif

#if MUNCH_ARRAY
#include "buffers/array.c"
#else
#include "buffers/pointer.c"
#endif
