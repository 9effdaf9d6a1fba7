#pragma once
// yytext is a pointer into the buffer, where yymore() keeps its text too.
#include "buffers/state.c"
#include "core/features.h"

#define yy_kept_in_buffer(self) yy_kept_length(self)

static YY_INLINE void yy_point_text_at(yy_scanner *yy_self YY_UNUSED, char *yy_place) {
    MUNCH_DECLARE_HANDLE;
    YY_TEXT = yy_place;
}

static YY_INLINE void yy_set_text_length(yy_scanner *yy_self YY_UNUSED, size_t yy_given_length) {
    MUNCH_DECLARE_HANDLE;
    YY_LENGTH = (int)yy_given_length;
}

static YY_INLINE void yy_show_token(yy_scanner *yy_self, char *yy_text, const char *yy_end) {
    yy_point_text_at(yy_self, yy_text);
    yy_set_text_length(yy_self, (size_t)(yy_end - yy_text));
}

/* Where the action has left yytext, unless that is outside the text that has been scanned. */
static YY_INLINE char *yy_moved_token(yy_scanner *yy_self) {
    char *yy_first_byte = yy_self->yy_buffer->yy_ch_buf;
    MUNCH_DECLARE_HANDLE;
    if ((size_t)YY_TEXT - (size_t)yy_first_byte <= (size_t)(YY_CURSOR - yy_first_byte)) return YY_TEXT;
    return yy_self->yy_token < YY_CURSOR ? yy_self->yy_token : YY_CURSOR;
}

static YY_INLINE void yy_begin_token(yy_scanner *yy_self) {
    yy_self->yy_token = yy_wants_more(yy_self) ? yy_moved_token(yy_self) : YY_CURSOR;
    yy_set_kept_length(yy_self, (size_t)(YY_CURSOR - yy_self->yy_token));
}
#if MUNCH_MORE

static YY_UNUSED int yy_keep_token(yy_scanner *yy_self) {
    yy_set_more(yy_self, 1);
    return 1;
}
#endif
