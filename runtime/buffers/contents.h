#pragma once
#include "interface/settings.h"

YY_BEGIN_PRIVATE

#include "buffers/matching.c"
#if MUNCH_LANES
#include "buffers/constants.c"
#endif
#if MUNCH_UNPUT
#include "buffers/unput.c"
#endif
#if MUNCH_INPUT
#include "buffers/input.c"
#endif
#if MUNCH_ARRAY
#include "buffers/shorten_array.c"
#else
#include "buffers/shorten_pointer.c"
#endif
#if !MUNCH_CLASS
#include "buffers/strings.c"
#endif
#include "buffers/lifetime.c"
YY_END_PRIVATE
