#include MUNCH_GENERATED(banner)
#if MUNCH_SPAN
#include "span/contents.h"
#else
#include "interface/contents.h"
#endif

#include MUNCH_GENERATED(user_code)
