#include "generated/banner"
#include "generated/top_code"

#if MUNCH_SPAN
#include "generated/renames"
#define MUNCH_HEADER_GUARD 1
#include "span/declarations.h"
#include "common/compiler.h"
#else
#include "common/prelude.h"
#include "generated/renames"
#include "common/compiler.h"
#include "interface/declarations.h"
#include "generated/begin_private_names"
#include "engine/state.h"
#include "buffers/state.h"
#include "interface/variables.h"
#endif

#include "engine/table.h"
#if MUNCH_INVALID
#include "engine/utf8.h"
#endif
#if MUNCH_VECTOR_LOOPS
#include "engine/vector_loops.h"
#endif
#include "generated/byte_sets"
#if MUNCH_DIRECT
#include "engine/direct.h"
#endif
#if MUNCH_TAILS || MUNCH_CAPTURES
#include "engine/tags.h"
#endif
#if MUNCH_LANES
#include "engine/lanes.h"
#include "engine/queue.h"
#endif
#if MUNCH_LANES && !MUNCH_DIRECT
#include "engine/lane_walk.h"
#endif
#if MUNCH_FAILURES
#include "engine/failures.h"
#endif
#if MUNCH_LINES
#include "engine/position.h"
#endif
#if !MUNCH_SPAN
#include "buffers/memory.h"
#include "buffers/switching.h"
#endif
#include "engine/scan.h"
#include "engine/token.h"
#include "engine/match.h"
#include "engine/rescan.h"
#if MUNCH_REJECT
#include "engine/reject.h"
#endif

#if MUNCH_SPAN
#include "span/macros.h"
#include "generated/definitions_code"
#include "span/functions.h"
#else
#include "buffers/pushback.h"
#include "generated/end_private_names"
#include "interface/macros.h"
#include "generated/definitions_code"
#include "interface/settings.h"
#if !MUNCH_CLASS
#include "interface/accessor_declarations.h"
#endif
#include "generated/conditions"
#include "interface/hooks.h"
#include "interface/buffers.h"
#include "interface/input.h"
#if MUNCH_STACK
#include "interface/stack.h"
#endif
#if MUNCH_CLASS
#include "interface/class.h"
#else
#include "interface/accessors.h"
#include "interface/lifetime.h"
#endif
#if MUNCH_TABLES_FILE
#include "interface/tables_file.h"
#endif
#include "interface/yylex.h"
#endif

#if MUNCH_M4_NAMES
#include "interface/m4_names.h"
#endif
#include "generated/user_code"
