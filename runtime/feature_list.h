// The features that this scanner has.
//
// A feature is one file. Its pieces belong in different places of a scanner, so the file is divided into parts, which
// words.h lists. To paste one part of every feature, define MUNCH_PART as its name, and include this file.
//
// The last part of a feature is its code, which is pasted where the file is included by its own name. If the scanner
// lacks the feature, that gives the stand-ins: macros with the names of its functions, which do nothing.
#include "library.c"
#if MUNCH_LINE_STARTS
#include "features/line_starts.c"
#endif
#if MUNCH_LINES || MUNCH_COLUMNS
#include "features/line_ends.c"
#endif
#if MUNCH_LINES
#include "features/lines.c"
#endif
#if MUNCH_MORE
#include "features/more.c"
#endif
#if MUNCH_CAPTURES
#include "features/captures.c"
#endif
#if MUNCH_INDENTATION
#include "features/indentation.c"
#endif
#if MUNCH_KINDS
#include "features/kinds.c"
#endif
#if MUNCH_SPAN
#if MUNCH_STACK
#include "span/conditions.c"
#endif
#if MUNCH_COLUMNS
#include "span/locations.c"
#endif
#if MUNCH_BOM
#include "span/bom.c"
#endif
#if MUNCH_LANES
#include "span/lanes.c"
#endif
#if MUNCH_PARALLEL
#include "span/parallel.c"
#endif
#if MUNCH_READER
#include "span/reader.c"
#endif
#if MUNCH_BRIDGE
#include "span/bison.c"
#endif
#else
#if MUNCH_NOTES
#include "buffers/notes.c"
#endif
#if MUNCH_STACK
#include "buffers/conditions.c"
#endif
#if MUNCH_COLUMNS
#include "buffers/columns.c"
#endif
#if MUNCH_BOM
#include "buffers/bom.c"
#endif
#if MUNCH_ARRAY
#include "buffers/array.c"
#endif
#if MUNCH_INPUT
#include "buffers/input.c"
#endif
#if MUNCH_REJECT
#include "buffers/reject.c"
#endif
#if MUNCH_LANES
#include "buffers/queue.c"
#endif
#if MUNCH_PEEKS
#include "buffers/peeking.c"
#endif
#if MUNCH_LOADS_TABLES
#include "interface/tables_file.c"
#endif
#endif
#if MUNCH_PRINTS_TOKENS
#include "listing.c"
#endif
//
// Its members are large, and a span does not clear them, so they come last.
#if MUNCH_FAILURES
#include "features/failures.c"
#endif
#undef MUNCH_PART
