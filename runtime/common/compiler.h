/* What the compiler offers beyond C89. */

#ifdef __GNUC__
#define YY_UNUSED __attribute__((__unused__))
#define YY_INLINE __inline__ __attribute__((__always_inline__, __unused__))
#define YY_OUT_OF_LINE __attribute__((__noinline__))
#define YY_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define YY_ASSUME(condition) ((condition) ? (void)0 : __builtin_unreachable())
#define YY_PREFETCH(address) __builtin_prefetch(address, 0, 2)
#else
#define YY_UNUSED
#define YY_INLINE
#define YY_OUT_OF_LINE
#define YY_LIKELY(condition) (condition)
#define YY_ASSUME(condition) ((void)0)
#define YY_PREFETCH(address) ((void)0)
#endif

#define YY_BYTE(pointer) ((unsigned char)*(pointer))
#if MUNCH_LANES || MUNCH_VECTOR_LOOPS

/* YY_SIMD forces a path: 0 is portable C, 1 is SSE2 or NEON, 2 is AVX2, and 3 is AVX-512.
 * Without it the scanner takes the best that the processor has. */
#if (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 9)) && (!defined YY_SIMD || YY_SIMD > 0)
#if defined __x86_64__ && defined __SSE2__
#define YY_SSE2
#if defined __ELF__ && (!defined YY_SIMD || YY_SIMD > 1)
#define YY_AVX2
#if (!defined __clang__ || __clang_major__ >= 9) && (!defined YY_SIMD || YY_SIMD > 2)
#define YY_AVX512
#endif
#endif
#elif defined __aarch64__ && defined __ARM_NEON && !defined __AARCH64EB__
#define YY_NEON
#endif
#endif

#if defined YY_SSE2 || defined YY_NEON
#define YY_VECTORS
__extension__ typedef unsigned long long yy_mask;
typedef unsigned char yy_bytes __attribute__((__vector_size__(16)));
typedef short yy_shorts __attribute__((__vector_size__(16)));
#ifdef YY_SSE2
typedef char yy_chars __attribute__((__vector_size__(16)));
#else
typedef unsigned short yy_pairs __attribute__((__vector_size__(16)));
typedef unsigned char yy_half_bytes __attribute__((__vector_size__(8)));
#endif
#endif
#endif
