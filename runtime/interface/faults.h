// The body of the function that reports `yy_given_fault`. Each message is a literal, since a spec's YY_FATAL_ERROR may
// join another to it.
// clang-format off
#define YY_REPORT(which, message) if (yy_given_fault == YY_FAULT_##which) { YY_FATAL_ERROR(message); }
// clang-format on
YY_REPORT(NEW_BUFFER, "out of dynamic memory in yy_create_buffer()")
YY_REPORT(MEMORY, "out of dynamic memory in yylex()")
YY_REPORT(LONG_TOKEN, "token too large, exceeds YY_MAX_TOKEN_LENGTH")
YY_REPORT(BAD_COUNT, "YY_INPUT reported more bytes than it was asked for")
#define MUNCH_PART MUNCH_FAULTS
#include "feature_list.h"
