#pragma once
/* Vectors of 16 bytes, on the processors that always have them. YY_SIMD forces a path: 0 is portable C, 1 is SSE2 or
 * NEON, 2 is AVX2, and 3 is AVX-512. Without it the scanner takes the best that the processor has. */
#include "common/compiler.h"

#if (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 9)) && !YY_SMALL && (!defined YY_SIMD || YY_SIMD > 0)
#if defined __x86_64__ && defined __SSE2__
#define YY_SSE2
#endif
#if defined YY_SSE2 || (defined __aarch64__ && defined __ARM_NEON && !defined __AARCH64EB__)
#define YY_VECTORS
typedef unsigned char yy_16_bytes __attribute__((__vector_size__(16)));
typedef char yy_16_chars __attribute__((__vector_size__(16)));
typedef unsigned short yy_8_pairs __attribute__((__vector_size__(16)));
typedef unsigned char yy_8_bytes __attribute__((__vector_size__(8)));
#endif
#endif
YY_EXTENSION typedef unsigned long long yy_64_bits;
