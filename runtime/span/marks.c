#pragma once
/* Marks. Of each stack, only the part in use is copied or compared. */
#include "span/pieces.c"
#if MUNCH_COLUMNS
#include "span/kept_place.c"
#else
#include "span/no_kept_place.h"
#endif

#if MUNCH_LINES
#define YY_COPY_LINE(to, from) ((to)->yy_line = (from)->yy_line, (to)->yy_column = (from)->yy_column)
#else
#define YY_COPY_LINE(to, from) ((void)0)
#endif

#if MUNCH_STACK
#define YY_CONDITIONS(state) (state)->yy_stack
#define YY_CONDITIONS_SIZE(state) ((size_t)(state)->yy_depth * sizeof *(state)->yy_stack)
#define YY_COPY_DEPTH(to, from) ((to)->yy_depth = (from)->yy_depth)
#else
#define YY_CONDITIONS(state) (state)
#define YY_CONDITIONS_SIZE(state) 0
#define YY_COPY_DEPTH(to, from) ((void)0)
#endif

#if MUNCH_INDENTATION
#define YY_WIDTHS(state) (state)->yy_widths
#define YY_WIDTHS_SIZE(state) ((state)->yy_indentation.yy_depth * sizeof *(state)->yy_widths)
#define YY_COPY_LEVELS(to, from) ((to)->yy_indentation = (from)->yy_indentation)
#define YY_IS_TOO_DEEP_AT(mark) ((mark)->yy_indentation.yy_is_too_deep)
#define YY_SET_TOO_DEEP(mark, flag) (YY_IS_TOO_DEEP_AT(mark) = (flag))
#define YY_HAVE_SAME_LEVELS(a, b) \
    yy_are_same_bytes(&(a)->yy_indentation, &(b)->yy_indentation, sizeof(struct yy_indentation))
#else
#define YY_WIDTHS(state) (state)
#define YY_WIDTHS_SIZE(state) 0
#define YY_COPY_LEVELS(to, from) ((void)0)
#define YY_IS_TOO_DEEP_AT(mark) 0
#define YY_SET_TOO_DEEP(mark, flag) ((void)0)
#define YY_HAVE_SAME_LEVELS(a, b) 1
#endif

static YY_INLINE void yy_copy_bytes(void *yy_to, const void *yy_from, size_t yy_size) {
    while (yy_size-- > 0) ((char *)yy_to)[yy_size] = ((const char *)yy_from)[yy_size];
}

static YY_INLINE int yy_are_same_bytes(const void *yy_one, const void *yy_other, size_t yy_size) {
    while (yy_size > 0 && ((const char *)yy_one)[yy_size - 1] == ((const char *)yy_other)[yy_size - 1]) yy_size--;
    return yy_size == 0;
}

/* Between a span and a mark, in either direction. */
#define YY_COPY_STATE(to, from)                                                                                    \
    ((to)->yy_start = (from)->yy_start, (to)->yy_at_line_start = (from)->yy_at_line_start, YY_COPY_LINE(to, from), \
     YY_COPY_DEPTH(to, from), YY_COPY_LEVELS(to, from),                                                            \
     yy_copy_bytes(YY_CONDITIONS(to), YY_CONDITIONS(from), YY_CONDITIONS_SIZE(from)),                              \
     yy_copy_bytes(YY_WIDTHS(to), YY_WIDTHS(from), YY_WIDTHS_SIZE(from)))

void yyspan_save(const struct yyspan *yy_self, struct yymark *yy_mark) {
    yy_mark->yy_offset = YY_OFFSET_OF(yy_self, yy_self->yy_cursor);
    yy_mark->yy_kept_length = (size_t)(yy_self->yy_cursor - yy_first_pending(yy_self));
    YY_COPY_STATE(yy_mark, yy_self);
    YY_SET_TOO_DEEP(yy_mark, yy_self->yy_hindrance == YY_IS_TOO_DEEP);
    yy_save_kept_place(yy_self, yy_mark);
}

static YY_INLINE void yy_take_state(struct yyspan *yy_self, const struct yymark *yy_mark) {
    YY_COPY_STATE(yy_self, yy_mark);
    yy_self->yy_has_stopped = 0;
    yy_self->yy_hindrance = YY_HAS_BOM && yy_mark->yy_offset == 0 ? YY_MAY_HAVE_MARK : YY_NO_HINDRANCE;
    if (YY_IS_TOO_DEEP_AT(yy_mark)) yy_self->yy_hindrance = YY_IS_TOO_DEEP;
    yy_begin_place(yy_self);
}

int yyspan_restore(struct yyspan *yy_self, const struct yymark *yy_mark) {
    size_t yy_at = yy_mark->yy_offset - yy_self->yy_piece_offset;
    const char *yy_cursor;
    if (yy_at > (size_t)(yy_self->yy_limit - yy_self->yy_piece) || yy_at < yy_mark->yy_kept_length) return 1;
    yy_cursor = yy_self->yy_piece + yy_at;
    yy_cut_token(yy_self, yy_cursor - yy_mark->yy_kept_length, yy_cursor);
    yy_set_more(yy_self, yy_mark->yy_kept_length > 0);
    yy_take_state(yy_self, yy_mark);
    yy_restore_kept_place(yy_self, yy_mark);
    return 0;
}

void yyspan_resume(struct yyspan *yy_self, const struct yymark *yy_mark, const char *yy_text, size_t yy_size) {
    yy_clear_span(yy_self, &yy_self->yy_cursor);
    yyspan_feed(yy_self, yy_text, yy_size, 1);
    yy_self->yy_piece_offset = yy_mark->yy_offset;
    yy_take_state(yy_self, yy_mark);
}

int yyspan_same_state(const struct yymark *yy_one, const struct yymark *yy_other) {
    return yy_one->yy_start == yy_other->yy_start &&
           (!YY_HAS_LINE_STARTS || yy_one->yy_at_line_start == yy_other->yy_at_line_start) &&
           yy_one->yy_kept_length == yy_other->yy_kept_length &&
           YY_CONDITIONS_SIZE(yy_one) == YY_CONDITIONS_SIZE(yy_other) &&
           yy_are_same_bytes(YY_CONDITIONS(yy_one), YY_CONDITIONS(yy_other), YY_CONDITIONS_SIZE(yy_one)) &&
           YY_HAVE_SAME_LEVELS(yy_one, yy_other) &&
           yy_are_same_bytes(YY_WIDTHS(yy_one), YY_WIDTHS(yy_other), YY_WIDTHS_SIZE(yy_one));
}
