#pragma once
/* The names of flex's skeleton that --unsafe-no-m4-sect3-escape lets the last section use. */
#include MUNCH_GENERATED(facts)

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
