#pragma once
#include "interface/settings.h"

#if MUNCH_KEEPS(yyalloc)
void *yyalloc(yy_size_t yy_wanted_size MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return malloc(yy_wanted_size);
}
#endif
#if MUNCH_KEEPS(yyrealloc)

void *yyrealloc(void *yy_old_memory, yy_size_t yy_wanted_size MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return realloc(yy_old_memory, yy_wanted_size);
}
#endif
#if MUNCH_KEEPS(yyfree)

void yyfree(void *yy_old_memory MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    free(yy_old_memory);
}
#endif
