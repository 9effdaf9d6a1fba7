// The options for a scanner inside a library: visibility and namespace. They have no state.
#if MUNCH_PART == MUNCH_PROLOGUE
#if MUNCH_HIDDEN
#if !defined YY_HIDDEN && (defined __GNUC__ || defined __clang__) && !defined _WIN32 && !defined __CYGWIN__
#define YY_HIDDEN __attribute__((__visibility__("hidden")))
#define YY_BEGIN_HIDDEN _Pragma("GCC visibility push(hidden)")
#define YY_END_HIDDEN _Pragma("GCC visibility pop")
#elif !defined YY_HIDDEN
#define YY_HIDDEN
#define YY_BEGIN_HIDDEN
#define YY_END_HIDDEN
#endif

#elif MUNCH_STATIC
#if !defined YY_STATIC && (defined __GNUC__ || defined __clang__)
#define YY_STATIC static __attribute__((__unused__))
#elif !defined YY_STATIC
#define YY_STATIC static
#endif

#endif
#if MUNCH_NAMESPACE
#ifndef __cplusplus
#error "a scanner with %option namespace has to be compiled as C++"
#endif

#endif
#endif
