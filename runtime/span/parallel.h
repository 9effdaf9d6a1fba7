#pragma once
/* %option parallel: threads scan pieces of one text, and one span joins them in order. */
#include "span/public.h"

#define YY_MOST_CHECKPOINTS 24
#define YY_LONGEST_RESCAN 512

/* The state of a piece's scan after so many tokens. */
struct yy_checkpoint {
    size_t yy_count;
    struct yymark yy_mark;
};

struct yypiece {
    const struct yytoken *yy_tokens;
    struct yy_checkpoint yy_checkpoints[YY_MOST_CHECKPOINTS];
    int yy_checkpoint_count, yy_passed_count, yy_is_last;
    size_t yy_stride, yy_lines_due;
    struct yytoken yy_rescanned[YY_LONGEST_RESCAN];
};

/* Takes the whole text and its size, the offsets where the piece starts and ends, and an array for its tokens with that
 * array's length. Any number of threads may call it at once. */
void yyspan_scan_piece(struct yypiece *, const char *, size_t, size_t, size_t, struct yytoken *, size_t);

/* Points to the next tokens of a span on the whole text, and returns their number. They last until the next call. It
 * returns 0 when it is the next piece's turn. */
size_t yyspan_join(struct yyspan *, struct yypiece *, const struct yytoken **);
