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
#include "interface/names.h"

/* ---- 2. The spec's first section ---- */

#include MUNCH_GENERATED(definitions_code)
#include "interface/settings.h"

/* ---- 3. yylex ---- */

#include "interface/yylex.c"

/* ---- 4. The tables, and what yylex calls ---- */

#include "buffers/contents.h"

/* ---- 5. The functions of flex's interface ---- */

#include "interface/memory.c"
#if MUNCH_CLASS
#include "interface/class/members.c"
#else
#include "interface/c/functions.c"
#include "interface/c/accessors.c"
#endif
#if MUNCH_REENTRANT
#include "interface/reentrant/lifetime.c"
#elif !MUNCH_CLASS
#include "interface/plain/lifetime.c"
#endif
#if MUNCH_STANDARD_STREAMS && !MUNCH_REENTRANT && !MUNCH_CLASS
#include "interface/plain/standard_streams.c"
#endif
#if MUNCH_TABLES_FILE
#include "interface/tables_file.c"
#endif
#if MUNCH_LOADS_TABLES
#include "interface/load_tables.c"
#elif MUNCH_TABLES_FILE
#include "interface/verify_tables.c"
#endif
#if MUNCH_MAIN
#include "interface/main.c"
#endif
#if MUNCH_M4_NAMES
#include "interface/m4_names.h"
#endif

/* ---- 6. The spec's last section ---- */

#undef YY_LESS
#define YY_LESS(length) YY_LESS_OUTSIDE(length)
