#pragma once
/* A span reads constant text in place, and needs no allocation and no C library. */

#include <stddef.h>

#include "core/types.h"
#include "engine/scan.h"
#if MUNCH_LANES
#include "lanes/pace.h"
#endif

#ifndef YYSPAN_MORE
/* What yyspan_next returns beside the actions' values, and 0 at the end. */
#define YYSPAN_MORE (-1)      /* it needs the next piece */
#define YYSPAN_UNMATCHED (-2) /* no rule matches this byte or character */
#define YYSPAN_STACK (-3)     /* the stack of conditions or of indents is full, or empty */

struct yytoken {
    int kind;
    size_t offset, length; /* counted from the start of the first piece */
};
#endif
#if MUNCH_BOM
#ifndef YYSPAN_UTF16
#define YYSPAN_UTF16 (-4) /* the text starts with the byte-order mark of UTF-16 */
#endif
#endif
#if MUNCH_STACK

#ifndef YYSPAN_STACK_DEPTH
#define YYSPAN_STACK_DEPTH 64
#endif
#endif
#if MUNCH_INDENTATION

#ifndef YYSPAN_INDENT_DEPTH
#define YYSPAN_INDENT_DEPTH 32
#endif
#endif

/* The whole state of a scan. It is plain data, and may be copied. */
struct yyspan {
    const char *text; /* the token, which has no terminator */
    size_t length;
    MUNCH_EXTRA_TYPE extra; /* the program's own; yyextra in actions */

    const char *yy_cursor, *yy_piece;
    size_t yy_piece_offset;
    struct yytoken *yy_slot; /* in a batch, the first that has no token yet */
    int yy_is_last_piece, yy_has_stopped, yy_hindrance;
    struct yy_scan yy_suspended;
#include "core/members.h"
#if MUNCH_LANES
    struct yy_pace yy_pace;
#endif
#include "span/lasting_members.h"
#if MUNCH_FAILURES
    struct yy_failures yy_failures;
#endif
};

/* A place between two tokens, with all that decides how the text after it is read. */
struct yymark {
    size_t yy_offset, yy_kept_length;
#if MUNCH_COLUMNS
    int yy_kept_line, yy_kept_column; /* where the text that yymore() has kept starts */
#endif
#if MUNCH_INDENTATION
    struct yy_indentation yy_indentation;
#endif
#include "span/lasting_members.h"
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

void yyspan_save(const struct yyspan *, struct yymark *);
/* Returns nonzero, and changes nothing, if the mark is not in the piece at hand. */
int yyspan_restore(struct yyspan *, const struct yymark *);
/* Starts on a whole text, as if that stood at the mark. */
void yyspan_resume(struct yyspan *, const struct yymark *, const char *, size_t);
int yyspan_same_state(const struct yymark *, const struct yymark *);
#if MUNCH_PARALLEL

#include "span/parallel.h"
#endif

#ifdef __cplusplus
}
#endif
