#pragma once
#include "interface/settings.h"
#include "core/types.h"
#if MUNCH_LANES
#include "lanes/queue.h"
#endif
#if MUNCH_REJECT
#include "buffers/reject.h"
#endif

// clang-format off
enum yy_fault {
    YY_FAULT_NEW_BUFFER, YY_FAULT_MEMORY, YY_FAULT_LONG_TOKEN, YY_FAULT_BAD_COUNT,
    YY_FAULT_FULL_ARRAY, YY_FAULT_REJECTION, YY_FAULT_NO_TABLES, YY_FAULT_UTF16
};
// clang-format on
