#pragma once
/* What the direct code uses. The direct code is the automaton written as C, with a label for each common state. It
 * leaves a token to the tables if it meets a rare state, a NUL or the end of the text at hand, or if it would have to
 * back up far. */
#include "common/vectors.h"
#include MUNCH_GENERATED(facts)

#define YY_NEXT_IS(test) ((void)(yy_byte = YY_PEEK), (test)) /* reads the byte at yy_cp into yy_byte, and tests it */
#define YY_LONG_BACK_UP 32 /* backing up by more bytes than this is worth remembering */

/* Only the tables can tell what this byte after a match means. */
#if MUNCH_READS_INVALID
#define YY_IS_UNSURE(byte) YY_UNLIKELY((byte) == 0 || (byte) >= 0x80)
#else
#define YY_IS_UNSURE(byte) YY_UNLIKELY((byte) == 0)
#endif

/* Passes over a token whose action is empty, if the scanner may. */
#define YY_SKIPS(rule) \
    (YY_TAKES_SHORTCUTS && (yy_pass_match(YY_SELF, rule, yy_bp, yy_cp), (void)(yy_bp = yy_cp), YY_NEXT_IS(1)))

#if MUNCH_WALKS_TABLES
static YY_INLINE int yy_walk_tables(int, const char *, const char *, size_t *);
#endif
#if MUNCH_BYTE_SETS
static YY_INLINE int yy_is_in(unsigned, unsigned);
#endif
#if MUNCH_KEYWORDS
static YY_INLINE int yy_keyword_rule(unsigned, const char *, const char *, const char *);
#endif
#if MUNCH_RUNS

#define YY_RANGE(first, last) ((unsigned)(first) << 8 | (last))
#define YY_NO_RANGE YY_RANGE(1, 0)
enum { YY_UNTIL, YY_WHILE };

/* A run by vectors seldom leaves anything for the plain loop after it. */
#ifdef YY_VECTORS
static YY_INLINE size_t yy_run_length(const char *, const char *, int, unsigned, unsigned, unsigned, unsigned);
#define YY_IS_LEFT(condition) YY_UNLIKELY(condition)
#else
#define yy_run_length(text, limit, is_inside, a, b, c, d) 0
#define YY_IS_LEFT(condition) (condition)
#endif
#endif
