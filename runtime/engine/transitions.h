#pragma once
// Chooses how the tables are stored, and how text is read.

#if MUNCH_LOADS_TABLES
#include "engine/loaded_table.c"
#else
#include "engine/table.c"
#endif

#if MUNCH_CHECKS_UTF8
#include "engine/utf8.c"
#else
#include "engine/bytes.h"
#endif
