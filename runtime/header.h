#include MUNCH_GENERATED(banner)
#ifndef MUNCH_HEADER_GUARD
#define MUNCH_HEADER_GUARD 1
#define MUNCH_IN_HEADER 1

#define MUNCH_PART MUNCH_PROLOGUE
#include "feature_list.h"
#include MUNCH_GENERATED(top_code)

#if MUNCH_SPAN
#include "span/public.h"
#else
#include "interface/public.h"
#endif

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include MUNCH_GENERATED(conditions)
#include MUNCH_GENERATED(condition_names)
#endif
MUNCH_END_NAMESPACE

#undef MUNCH_IN_HEADER
#endif
