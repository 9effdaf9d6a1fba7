/* The span interface: it reads constant text in place, and needs no allocation and no C library. */

#include <stddef.h>

#include "engine/state.h"

#ifndef YYSPAN_MORE
/* What yyspan_next returns beside the actions' values, and 0 at the end. */
#define YYSPAN_MORE (-1)      /* it needs the next piece */
#define YYSPAN_UNMATCHED (-2) /* no rule matches this byte or character */
#define YYSPAN_STACK (-3)     /* a push found the condition stack full, or a pop found it empty */

struct yytoken {
    int kind;
    size_t offset, length; /* counted from the start of the first piece */
};
#endif
#if MUNCH_STACK

#ifndef YYSPAN_STACK_DEPTH
#define YYSPAN_STACK_DEPTH 64
#endif
#endif

struct yyspan {
    const char *text; /* the token, which has no terminator */
    size_t length;
    MUNCH_EXTRA_TYPE extra; /* the program's own; yyextra in actions */

    const char *yy_piece;
    size_t yy_piece_offset;
    int yy_start, yy_has_stopped;
#if MUNCH_STACK
    int yy_depth, yy_stack[YYSPAN_STACK_DEPTH];
#endif
    struct yy_scanner yy_self;
};

#ifdef __cplusplus
extern "C" {
#endif

/* Starts on a whole input, or else on none, which yyspan_feed then gives in pieces. */
void yyspan_init(struct yyspan *, const char *, size_t);
void yyspan_init_pieces(struct yyspan *);

/* The next piece must begin with this many bytes from the end of the last one. */
size_t yyspan_pending(const struct yyspan *);
/* The last argument says that no piece follows. */
void yyspan_feed(struct yyspan *, const char *, size_t, int);

int yyspan_next(struct yyspan *);
/* Returns the number of tokens, or 0 where yyspan_next would return 0 or YYSPAN_MORE. */
size_t yyspan_fill(struct yyspan *, struct yytoken *, size_t);

/* Where the token starts, counted from the start of the first piece. */
size_t yyspan_offset(const struct yyspan *);
#if MUNCH_LINES
int yyspan_line(const struct yyspan *);
#endif
#if MUNCH_COLUMNS
struct yy_location yyspan_location(const struct yyspan *);
#endif

#ifdef __cplusplus
}
#endif
#if !MUNCH_HEADER && MUNCH_SKIPS

static int yy_may_skip(void);
#endif
