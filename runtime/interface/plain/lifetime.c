#pragma once
#include "buffers/contents.h"

int yylex_destroy(void) {
    yy_free_scanner(YY_SELF);
    memset(YY_SELF, 0, sizeof(yy_scanner));
    yy_c_buf_p = NULL;
    yy_init = 0;
    yy_start = 1;
    if (YY_COUNTS_LINES) yylineno = 1;
    yyin = YY_USES_STANDARD_STREAMS ? stdin : NULL;
    yyout = YY_USES_STANDARD_STREAMS ? stdout : NULL;
    return 0;
}
