#pragma once
// The names that a spec's code can use.
#include "common/compiler.h"
#include "interface/types.h"
#include MUNCH_GENERATED(option_macros)
#include MUNCH_GENERATED(facts)
#if MUNCH_LANES
#include "lanes/instructions.h"
#endif
#if MUNCH_COLUMNS
#include "common/location.h"
#endif
#if MUNCH_CAPTURES
#include "common/capture.h"
#endif

#include "interface/steps.h"

#if MUNCH_CLASS
#include "interface/class/names.h"
#elif MUNCH_REENTRANT
#include "interface/reentrant/names.h"
#else
#include "interface/plain/names.h"
#endif

#include "interface/macros.h"
#include MUNCH_GENERATED(used_condition_names)
