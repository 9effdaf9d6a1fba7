#pragma once
#include "span/run.c"

/* The reasons why the next token cannot simply be matched. */
enum {
    YY_IS_SUSPENDED = 1,   /* a match waits for the next piece */
    YY_OWES_ZERO = 2,      /* an action has ended a batch with 0, which is due as a result of its own */
    YY_MAY_HAVE_MARK = 4,  /* the input may start with a byte-order mark */
    YY_HAS_STACK_FAULT = 8 /* the action that is running has to give YYSPAN_STACK */
};

#define yy_is_batch(self) 0
#define yy_set_line_start(self, flag) ((void)((self)->yy_at_line_start = (flag)))
#if MUNCH_LINES
#define yy_current_line(self) ((self)->yy_line)
#define yy_set_line(self, line) ((void)((self)->yy_line = (line)))
#define yy_start_line(self) ((void)0)
#endif

static YY_INLINE int yy_ends_input(const yy_scanner *yy_self, const char *yy_at) {
    return yy_at == yy_self->yy_limit && yy_self->yy_is_last_piece;
}

static YY_INLINE const char *yy_text_at(const yy_scanner *yy_self, size_t yy_offset) {
    return yy_self->yy_piece + (yy_offset - yy_self->yy_piece_offset);
}

#include "features/more.c"

/* The next piece has to start with the text from here on. */
static YY_INLINE const char *yy_first_pending(const yy_scanner *yy_self) {
    return yy_wants_more(yy_self) ? yy_self->yy_token : yy_self->yy_cursor;
}

/* A new start condition has to match afresh. */
static YY_INLINE void yy_begin_condition(yy_scanner *yy_self, int yy_condition) {
    yy_self->yy_start = 2 * yy_condition;
    yy_self->yy_hindrances &= ~YY_IS_SUSPENDED;
}
#if MUNCH_COLUMNS || MUNCH_READER

/* For changes that a caller cannot see, such as remembering a place that was asked for. */
static YY_INLINE yy_scanner *yy_changeable(const yy_scanner *yy_self) {
    union {
        const yy_scanner *yy_constant;
        yy_scanner *yy_variable;
    } yy_both;
    yy_both.yy_constant = yy_self;
    return yy_both.yy_variable;
}
#endif
