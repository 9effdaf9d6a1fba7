#pragma once
/* The wider vectors that the lanes use where the processor has them. */
#include "common/vectors.h"

/* gcc for Windows does not align the stack for them. */
#if defined YY_SSE2 && (!defined _WIN32 || defined __clang__) && \
    ((defined YY_SIMD && YY_SIMD > 1) || (!defined YY_SIMD && defined __OPTIMIZE__))
#define YY_AVX2
#if (!defined __clang__ || __clang_major__ >= 9) && (!defined YY_SIMD || YY_SIMD > 2)
#define YY_AVX512
#endif
#endif

#ifdef YY_AVX2
/* These guards keep out <stdlib.h>, which a scanner may have to do without. */
#if defined _MM_MALLOC_H_INCLUDED || defined __MM_MALLOC_H || defined EXIT_FAILURE
#include <immintrin.h>
#else
#define _MM_MALLOC_H_INCLUDED
#define __MM_MALLOC_H
#include <immintrin.h>
#undef _MM_MALLOC_H_INCLUDED
#undef __MM_MALLOC_H
#endif
#ifdef _MSC_VER /* There, clang declares only what the whole file may use. */
#include <smmintrin.h>
#include <avxintrin.h>
#include <avx2intrin.h>
#include <avx512fintrin.h>
#include <avx512bwintrin.h>
#include <avx512vbmiintrin.h>
#include <avx512vbmi2intrin.h>
#endif
#endif
