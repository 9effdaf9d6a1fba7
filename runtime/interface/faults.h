#pragma once
/* Each message is a literal, since a spec's YY_FATAL_ERROR may join another to it. */
#include "interface/settings.h"

// clang-format off
#define YY_REPORT(fault, which, may_occur, message) \
    if ((may_occur) && (fault) == YY_FAULT_##which) { YY_FATAL_ERROR(message); }
#define YY_REPORT_FAULT(fault) \
    YY_REPORT(fault, NEW_BUFFER, 1, "out of dynamic memory in yy_create_buffer()") \
    YY_REPORT(fault, MEMORY, 1, "out of dynamic memory in yylex()") \
    YY_REPORT(fault, LONG_TOKEN, 1, "token too large, exceeds YY_MAX_TOKEN_LENGTH") \
    YY_REPORT(fault, BAD_COUNT, 1, "YY_INPUT reported more bytes than it was asked for") \
    YY_REPORT(fault, FULL_ARRAY, YY_HAS_ARRAY, "token too large, exceeds YYLMAX") \
    YY_REPORT(fault, REJECTION, YY_HAS_REJECT, "REJECT has no other match to take") \
    YY_REPORT(fault, NO_TABLES, YY_LOADS_TABLES, "the scanner has no tables: call yytables_fload() first") \
    YY_REPORT(fault, UTF16, YY_HAS_BOM, "the text is UTF-16, which is decoded only when read as a file")
// clang-format on
