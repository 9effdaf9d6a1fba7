#include "generated/banner"
#ifndef MUNCH_HEADER_GUARD
#define MUNCH_HEADER_GUARD 1
#define MUNCH_IN_HEADER 1

#include "generated/top_code"

#if MUNCH_SPAN
#include "span/declarations.h"
#else
#include "common/prelude.h"
#include "interface/declarations.h"
#if !MUNCH_NO_UNISTD

#if !defined YY_NO_UNISTD_H && !defined _MSC_VER
#include <unistd.h>
#endif
#endif
#if !MUNCH_CLASS
#include "interface/accessor_declarations.h"
#endif
#endif

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include "generated/conditions"
#endif

#undef MUNCH_IN_HEADER
#endif
