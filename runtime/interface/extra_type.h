#if MUNCH_HAS_EXTRA_TYPE
#undef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE MUNCH_EXTRA_TYPE
#else
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif
#endif
