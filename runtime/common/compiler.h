#pragma once
// What the compiler offers beyond C89.

/* A small scanner has only the tables, which are the smallest engine. */
#if !defined YY_SMALL && defined __OPTIMIZE_SIZE__
#define YY_SMALL 1
#elif !defined YY_SMALL
#define YY_SMALL 0
#endif

#if defined __GNUC__ || defined __clang__
#define YY_IS_GNU_C
#define YY_UNUSED __attribute__((__unused__))
#define YY_EXTENSION __extension__
#else
#define YY_UNUSED
#define YY_EXTENSION
#endif

#if defined YY_IS_GNU_C && defined __OPTIMIZE__ && !YY_SMALL
#define YY_INLINE __inline__ __attribute__((__always_inline__, __unused__))
#define YY_OUT_OF_LINE __attribute__((__noinline__, __unused__))
#define YY_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define YY_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#else
#if defined _MSC_VER && !defined YY_IS_GNU_C
#define YY_INLINE __inline
#else
#define YY_INLINE YY_UNUSED
#endif
#define YY_OUT_OF_LINE YY_UNUSED
#define YY_LIKELY(condition) (condition)
#define YY_UNLIKELY(condition) (condition)
#endif

/* In C++, two scanners may not give one name to different types, unless each is hidden. */
#ifdef __cplusplus
#define YY_BEGIN_PRIVATE namespace {
#define YY_END_PRIVATE }
#define YY_CONVERT(type, value) static_cast<type>(value)
#else
#define YY_BEGIN_PRIVATE
#define YY_END_PRIVATE
#define YY_CONVERT(type, value) ((type)(value))
#endif

/* The scanner's own code is C, and has functions that a spec may or may not use. */
#if defined __cplusplus && defined YY_IS_GNU_C
#define YY_BEGIN_C _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wold-style-cast\"")
#define YY_END_C _Pragma("GCC diagnostic pop")
#else
#define YY_BEGIN_C
#define YY_END_C
#endif
#ifdef __clang__
#pragma clang diagnostic ignored "-Wused-but-marked-unused"
#endif

#define YY_BYTE(pointer) ((unsigned char)*(pointer))
#define YY_LARGEST_INT ((int)(~0u >> 1))
