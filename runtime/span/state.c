#pragma once
#include "span/settings.h"

/* Why the next token cannot simply be matched. */
enum { YY_NO_HINDRANCE, YY_IS_SUSPENDED, YY_MAY_HAVE_MARK, YY_IS_TOO_DEEP };

#define yy_is_batch(self) 0
#define yy_set_line_start(self, flag) ((void)((self)->yy_at_line_start = (flag)))
#if MUNCH_LINES
#define yy_current_line(self) ((self)->yy_line)
#define yy_set_line(self, line) ((void)((self)->yy_line = (line)))
#define yy_current_column(self) ((self)->yy_column)
#define yy_set_column(self, column) ((void)((self)->yy_column = (column)))
#else
#define yy_set_line(self, line) ((void)0)
#endif
#if MUNCH_FAILURES
#define yy_failures_of(self) (&(self)->yy_failures)
#define yy_make_failures(self) yy_failures_of(self)
#define YY_SIZE_TO_CLEAR offsetof(struct yyspan, yy_failures)
#else
#define YY_SIZE_TO_CLEAR sizeof(struct yyspan)
#endif
#if MUNCH_INDENTATION

static int yy_make_room_for_level(yy_scanner *yy_self) {
    if (yy_self->yy_indentation.yy_depth < sizeof yy_self->yy_widths / sizeof *yy_self->yy_widths) return 1;
    yy_self->yy_hindrance = YY_IS_TOO_DEEP;
    return 0;
}
#endif

static YY_INLINE int yy_start_index(const yy_scanner *yy_self) {
    return yy_self->yy_start + (YY_HAS_LINE_STARTS && yy_self->yy_at_line_start);
}

static YY_INLINE int yy_ends_input(const yy_scanner *yy_self, const char *yy_at) {
    return yy_at == yy_self->yy_limit && yy_self->yy_is_last_piece;
}
