#define MUNCH_PART MUNCH_PROLOGUE
#include "feature_list.h"
#include MUNCH_GENERATED(top_code)

/* The parts of this file:
 *   1. flex's interface: its types, variables and macros
 *   2. the code of the spec's first section
 *   3. yylex, with the automaton and then the actions
 *   4. the tables, and what yylex calls
 *   5. the functions of flex's interface
 *   6. the code of the spec's last section */

/* ---- 1. flex's interface ---- */

#include "interface/prelude.h"
#include MUNCH_GENERATED(renames)
#include "interface/macros.h"
MUNCH_END_NAMESPACE
MUNCH_USE_NAMESPACE

/* ---- 2. The spec's first section ---- */

#include MUNCH_GENERATED(definitions_code)
#include "interface/system.h"
MUNCH_BEGIN_NAMESPACE
#include "interface/settings.h"

/* ---- 3. yylex ---- */

#include "interface/yylex.c"

/* ---- 4. The tables, and what yylex calls ---- */

YY_BEGIN_C
YY_BEGIN_PRIVATE
/* -- The scanner's state -- */

#include "buffers/state.c"
#if MUNCH_NOTES
#include "buffers/notes.c"
#endif
#if MUNCH_STACK
#include "buffers/conditions.c"
#endif

/* -- Matching -- */

#include "engine/scan.c"
#include "engine/direct.c"
#include "buffers/columns.c"
#include "engine/match.c"
#if MUNCH_LANES

/* -- The lanes -- */

#include "buffers/queue.c"
#endif

/* -- Buffers, and reading into them -- */

#include "buffers/reading.c"

/* -- Taking a token, and giving text back -- */

#include "buffers/matching.c"
#if MUNCH_UNPUT
#include "buffers/unput.c"
#endif
#include "buffers/yyless.c"
YY_END_PRIVATE

/* ---- 5. The functions of flex's interface ---- */

#include "interface/memory.c"
#if MUNCH_CLASS
#include "interface/class/members.c"
#else
#include "interface/c/functions.c"
#include "interface/c/accessors.c"
#include "interface/c/lifetime.c"
#endif
#if MUNCH_TABLES_FILE
#include "interface/tables_file.c"
#endif
#define MUNCH_PART MUNCH_FUNCTIONS
#include "feature_list.h"
MUNCH_END_NAMESPACE
#if MUNCH_PRINTS_TOKENS
#include "listing.c"
#elif MUNCH_MAIN
#include "interface/main.c"
#endif
#if MUNCH_M4_NAMES

/* The names of flex's skeleton that --unsafe-no-m4-sect3-escape lets the last section use. */
#define M4_YY_DECL_GUTS_VAR() MUNCH_DECLARE_GUTS
#define M4_YY_CALL_ONLY_ARG MUNCH_ONLY_ARGUMENT
#if MUNCH_REENTRANT
#define M4_YY_CALL_LAST_ARG , yyscanner
#else
#define M4_YY_CALL_LAST_ARG
#endif
#if MUNCH_TABLES_FILE && !MUNCH_LOADS_TABLES
#define M4_YY_TABLES_VERIFY 1
#else
#define M4_YY_TABLES_VERIFY 0
#endif
#endif
YY_END_C

/* ---- 6. The spec's last section ---- */

#undef YY_LESS
#define YY_LESS(length) (void)yy_shorten_token(YY_SELF, 0, NULL, length)
