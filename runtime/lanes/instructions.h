#pragma once
/* The wider vectors that the lanes use where the processor has them. They are written with the compiler's own types
 * and built-in functions, since <immintrin.h> would bring thousands of names into the spec's way. */
#include "common/vectors.h"

/* gcc for Windows does not align the stack for them. A freestanding program may have no writable data, in which to
 * remember whether the processor has them. */
#if defined YY_SSE2 && (!defined _WIN32 || defined __clang__) && \
    ((defined YY_SIMD && YY_SIMD > 1) || (!defined YY_SIMD && defined __OPTIMIZE__ && __STDC_HOSTED__))
#define YY_AVX2
#ifdef __clang__
#if __has_builtin(__builtin_ia32_vpermi2varqi512) && (!defined YY_SIMD || YY_SIMD > 2)
#define YY_AVX512
#endif
#elif !defined YY_SIMD || YY_SIMD > 2
#define YY_AVX512
#endif
#endif

/* Which vectors the processor has, in the numbers of YY_SIMD. */
#if defined YY_AVX2 && !defined YY_SIMD
/* Note: the only assembly
 *
 * __builtin_cpu_supports would need the compiler's support library, which a scanner must link without, and gcc, clang
 * and clang-cl share no intrinsic for these two instructions. */
static void yy_cpuid(unsigned yy_leaf, unsigned *yy_b, unsigned *yy_c) {
    unsigned yy_d;
    *yy_c = 0;
    __asm__ __volatile__("cpuid" : "+a"(yy_leaf), "=b"(*yy_b), "+c"(*yy_c), "=d"(yy_d));
}

static unsigned yy_saved_registers(void) {
    unsigned yy_low, yy_high;
    __asm__ __volatile__("xgetbv" : "=a"(yy_low), "=d"(yy_high) : "c"(0));
    return yy_low;
}

/* Processors from before VBMI2 slow their clock for 512-bit work, so they count as having none. */
static unsigned yy_ask_processor(void) {
    const unsigned yy_avx = 1u << 23 | 1u << 27 | 1u << 28; /* with POPCNT and XGETBV */
    const unsigned yy_avx2 = 1u << 5, yy_avx512bw = 1u << 30, yy_vbmi = 1u << 1 | 1u << 6;
    unsigned yy_b, yy_c, yy_saved;
    yy_cpuid(1, &yy_b, &yy_c);
    if ((yy_c & yy_avx) != yy_avx || ((yy_saved = yy_saved_registers()) & 0x06) != 0x06) return 1;
    yy_cpuid(7, &yy_b, &yy_c);
    if (!(yy_b & yy_avx2)) return 1;
    return yy_b & yy_avx512bw && (yy_c & yy_vbmi) == yy_vbmi && (yy_saved & 0xE0) == 0xE0 ? 3 : 2;
}

/* A virtual machine takes as long to answer as to scan many blocks, so the answer is kept. Threads that ask at once
 * store the same one. */
static YY_INLINE unsigned yy_vector_level(void) {
    static unsigned yy_answer;
    unsigned yy_level = __atomic_load_n(&yy_answer, __ATOMIC_RELAXED);
    if (YY_UNLIKELY(yy_level == 0)) __atomic_store_n(&yy_answer, yy_level = yy_ask_processor(), __ATOMIC_RELAXED);
    return yy_level;
}
#elif defined YY_AVX2
#define yy_vector_level() YY_SIMD
#endif
