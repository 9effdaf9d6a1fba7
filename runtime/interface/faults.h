#pragma once
/* Each message is a literal, since a spec's YY_FATAL_ERROR may join another to it. */

#define YY_REPORT_FAULT(fault)                                                           \
    if ((fault) == YY_FAULT_NEW_BUFFER) {                                                \
        YY_FATAL_ERROR("out of dynamic memory in yy_create_buffer()");                   \
    } else if ((fault) == YY_FAULT_MEMORY) {                                             \
        YY_FATAL_ERROR("out of dynamic memory in yylex()");                              \
    } else if ((fault) == YY_FAULT_LONG_TOKEN) {                                         \
        YY_FATAL_ERROR("token too large, exceeds YY_MAX_TOKEN_LENGTH");                  \
    } else if (YY_HAS_ARRAY && (fault) == YY_FAULT_FULL_ARRAY) {                         \
        YY_FATAL_ERROR("token too large, exceeds YYLMAX");                               \
    } else if (YY_HAS_REJECT && (fault) == YY_FAULT_REJECT) {                            \
        YY_FATAL_ERROR("REJECT has no other match to take");                             \
    } else if (YY_LOADS_TABLES && (fault) == YY_FAULT_NO_TABLES) {                       \
        YY_FATAL_ERROR("the scanner has no tables: call yytables_fload() first");        \
    } else if (YY_HAS_BOM && (fault) == YY_FAULT_UTF16) {                                \
        YY_FATAL_ERROR("the text is UTF-16, which is decoded only when read as a file"); \
    } else {                                                                             \
        YY_FATAL_ERROR("YY_INPUT reported more bytes than it was asked for");            \
    }
