#pragma once
// The state of each feature that this scanner has.

#if MUNCH_COLUMNS
#include "features/columns.h"
#endif
#if MUNCH_FAILURES
#include "features/failures.h"
#endif
#if MUNCH_INDENTATION
#include "features/indentation.h"
#endif
