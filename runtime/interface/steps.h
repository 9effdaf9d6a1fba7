#pragma once
/* The steps that yylex and the macros below are made of. Part 4 defines them. */
#include "common/compiler.h"
#include "interface/types.h"

YY_BEGIN_PRIVATE
typedef struct yy_whole_scanner yy_scanner;

/* The values of yy_init. A scanner is not ready while it has no buffer, or after a failed read. */
enum { YY_NOT_STARTED, YY_READY, YY_STARTING, YY_NOT_READY };

static void yy_prepare(yy_scanner *), yy_reach_end(yy_scanner *);
static YY_INLINE char *yy_leave_token(yy_scanner *);
static YY_INLINE int yy_needs_tables(const yy_scanner *), yy_start_index(const yy_scanner *);
static YY_INLINE int yy_ends_input(const yy_scanner *, const char *);
static YY_INLINE void yy_pass_match(yy_scanner *, int, const char *, const char *);
static YY_INLINE void yy_take_token(yy_scanner *, int, char *, char *);
static YY_INLINE char *yy_take_match(yy_scanner *, int, char *, char *);
static YY_OUT_OF_LINE int yy_take_by_tables(yy_scanner *, char *);
static YY_INLINE char *yy_limit_of(const yy_scanner *), *yy_match_of(const yy_scanner *);
static int yy_end_action(yy_scanner *);
static YY_UNUSED void yy_need_buffer(yy_scanner *);
static YY_UNUSED char *yy_shorten_token(yy_scanner *, int, const char *, int);
#if !MUNCH_REENTRANT && !MUNCH_CLASS
static YY_INLINE yy_scanner *yy_only_scanner(void);
#endif
#if !MUNCH_LANES
#define yy_next_queued(self, values, match, end) 0
#endif
#if MUNCH_ARRAY
static YY_INLINE char *yy_token_of(const yy_scanner *);
#endif
#if MUNCH_MORE
static YY_UNUSED int yy_keep_token(yy_scanner *);
#endif
#if MUNCH_REJECT
static YY_UNUSED int yy_reject_match(yy_scanner *);
#endif
YY_END_PRIVATE
