/* Counts a scanner's steps: each basic block, by -fsanitize-coverage=trace-pc, and each byte that
 * it moves. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __clang__
#define UNMETERED __attribute__((no_sanitize("coverage")))
#else
#define UNMETERED __attribute__((no_sanitize_coverage))
#endif

static size_t steps, chunk;

UNMETERED void __sanitizer_cov_trace_pc(void)
{
    steps++;
}

#define memmove(to, from, size) (steps += (size), memmove(to, from, size))
#define YY_INPUT(text, result, most) \
    ((result) = (int)fread(text, 1, (size_t)(most) < chunk ? (size_t)(most) : chunk, stdin))
#define ECHO (void)0
