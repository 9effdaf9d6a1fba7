#pragma once
#include "interface/types.h"

MUNCH_EXTERN void *yyalloc(yy_size_t MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void *yyrealloc(void *, yy_size_t MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void yyfree(void *MUNCH_LAST_PARAMETER);
#if MUNCH_TABLES_FILE

MUNCH_EXTERN int yytables_fload(FILE *MUNCH_LAST_PARAMETER);
MUNCH_EXTERN int yytables_destroy(MUNCH_ONLY_PARAMETER);
#endif
