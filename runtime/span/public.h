#pragma once
#if MUNCH_READER
/* A span reads constant text in place. Only the reader, which feeds it from a file, needs the C library. */
#else
/* A span reads constant text in place, and needs no allocation and no C library. */
#endif

#include <stddef.h>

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

#define MUNCH_PART MUNCH_SHARED
#include "feature_list.h"

MUNCH_BEGIN_NAMESPACE
#define MUNCH_PART MUNCH_PUBLIC
#include "feature_list.h"
#include MUNCH_GENERATED(condition_numbers)
#include "engine/scan.h"
#define MUNCH_PART MUNCH_TYPES
#include "feature_list.h"

/* The whole state of a scan. It is plain data, and may be copied. */
struct yyspan {
    const char *text; /* the token, which has no terminator */
    size_t length;
    MUNCH_EXTRA_TYPE extra; /* the program's own; yyextra in actions */

    const char *yy_cursor, *yy_piece, *yy_token, *yy_limit;
    size_t yy_piece_offset;
    struct yytoken *yy_slot; /* in a batch, the first that has no token yet */
    int yy_is_last_piece, yy_has_stopped, yy_hindrances;
    struct yy_scan yy_suspended;
#define MUNCH_PART MUNCH_MEMBERS
#include "feature_list.h"
    int yy_start, yy_at_line_start; /* yy_start is twice the start condition */
#define MUNCH_PART MUNCH_STATE
#include "feature_list.h"
#define MUNCH_PART MUNCH_BULK
#include "feature_list.h"
};

/* A place between two tokens, with all that decides how the text after it is read. */
struct yymark {
    size_t yy_offset, yy_kept_length;
    int yy_hindrances, yy_start, yy_at_line_start;
#define MUNCH_PART MUNCH_MARK_MEMBERS
#include "feature_list.h"
#define MUNCH_PART MUNCH_STATE
#include "feature_list.h"
};

#if MUNCH_C_LINKAGE
#ifdef __cplusplus
extern "C" {
#endif
#endif

/* Starts on a whole input, or else on none, which yyspan_feed then gives in pieces. */
MUNCH_LINKAGE void yyspan_init(struct yyspan * /* span */, const char * /* text */, size_t /* size */);
MUNCH_LINKAGE void yyspan_init_pieces(struct yyspan * /* span */);

/* The next piece must begin with this many bytes from the end of the last one. */
MUNCH_LINKAGE size_t yyspan_pending(const struct yyspan * /* span */);
MUNCH_LINKAGE void yyspan_feed(struct yyspan * /* span */, const char * /* text */, size_t /* size */,
                               int /* is_last */);

MUNCH_LINKAGE int yyspan_next(struct yyspan * /* span */);
/* Returns the number of tokens, or 0 where yyspan_next would return 0 or YYSPAN_MORE. */
MUNCH_LINKAGE size_t yyspan_fill(struct yyspan * /* span */, struct yytoken * /* tokens */, size_t /* capacity */);
/* Where the token starts, counted from the start of the first piece. */
MUNCH_LINKAGE size_t yyspan_offset(const struct yyspan * /* span */);

/* For a parser, between tokens. yyspan_rescan gives back the token that yyspan_next last returned. */
MUNCH_LINKAGE int yyspan_condition(const struct yyspan * /* span */);
MUNCH_LINKAGE void yyspan_begin(struct yyspan * /* span */, int /* condition */);
MUNCH_LINKAGE void yyspan_rescan(struct yyspan * /* span */);

MUNCH_LINKAGE void yyspan_save(const struct yyspan * /* span */, struct yymark * /* mark */);
/* Returns nonzero, and changes nothing, if the mark is not in the piece at hand. */
MUNCH_LINKAGE int yyspan_restore(struct yyspan * /* span */, const struct yymark * /* mark */);
/* Starts on a whole text, as if that stood at the mark. */
MUNCH_LINKAGE void yyspan_resume(struct yyspan * /* span */, const struct yymark * /* mark */, const char * /* text */,
                                 size_t /* size */);
MUNCH_LINKAGE int yyspan_same_state(const struct yymark * /* mark */, const struct yymark * /* other */);

/* The size of a span, for callers in other languages. */
MUNCH_LINKAGE size_t yyspan_size(void);
#if MUNCH_LINES || MUNCH_COLUMNS

/* The line on which the token ends. */
MUNCH_LINKAGE int yyspan_line(const struct yyspan * /* span */);
#endif
#define MUNCH_PART MUNCH_PROTOTYPES
#include "feature_list.h"

#if MUNCH_C_LINKAGE
#ifdef __cplusplus
}
#endif
#endif
