#pragma once
#include "buffers/state.h"

struct yy_whole_scanner {
    struct yyguts_t yy_guts;
#include "buffers/members.h"
};

#define YY_SHARED(name) (yy_self->yy_guts.name)

/* The names that flex's macros, and so the spec's, may use. */
#define YY_DECLARE_HANDLE                     \
    struct yyguts_t *yyg = &yy_self->yy_guts; \
    yyscan_t yyscanner = yyg;                 \
    (void)yyscanner
