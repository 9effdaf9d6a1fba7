#pragma once
/* The steps that yylex and the macros below are made of. Part 4 defines them. */
#include "common/compiler.h"

YY_BEGIN_PRIVATE
typedef struct yy_whole_scanner yy_scanner;

/* The values of yy_init. A scanner is not ready while it has no buffer, or after a failed read. */
enum { YY_NOT_STARTED, YY_READY, YY_STARTING, YY_NOT_READY };

static void yy_prepare(yy_scanner *);
static YY_INLINE char *yy_leave_token(yy_scanner *);
static YY_INLINE int yy_needs_tables(const yy_scanner *);
static YY_INLINE int yy_start_index(const yy_scanner *);
static YY_INLINE int yy_ends_input(const yy_scanner *, const char *);
static YY_INLINE char *yy_limit_of(const yy_scanner *);
static YY_INLINE void yy_pass_match(yy_scanner *, int, const char *, const char *);
static YY_INLINE void yy_take_token(yy_scanner *, int, char *, char *);
static YY_INLINE char *yy_take_match(yy_scanner *, int, char *, char *);
static YY_OUT_OF_LINE int yy_take_by_tables(yy_scanner *, char *);
static YY_INLINE char *yy_match_of(const yy_scanner *);
static void yy_reach_end(yy_scanner *);
static int yy_end_action(yy_scanner *);
static YY_UNUSED void yy_need_buffer(yy_scanner *);
static YY_UNUSED char *yy_shorten_token(yy_scanner *, int, const char *, int);
#if !MUNCH_REENTRANT && !MUNCH_CLASS
static YY_INLINE yy_scanner *yy_only_scanner(void);
#endif
#if MUNCH_LANES
static YY_INLINE int yy_next_queued(yy_scanner *, const int *, char **, char **);
static YY_INLINE int yy_take_constant(yy_scanner *);
#else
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
#if MUNCH_COLUMNS
static YY_INLINE struct yy_location *yy_location_of(yy_scanner *);
#endif
#if MUNCH_CAPTURES
static YY_INLINE struct yycapture yy_capture_in(const yy_scanner *, const char *, size_t);
#endif
#if MUNCH_INDENTATION
static YY_UNUSED int yy_indent_to(yy_scanner *, size_t);
#endif
YY_END_PRIVATE
