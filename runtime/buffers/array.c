#pragma once
/* %array: yytext is a copy of the token, after whatever yymore() has kept there. */
#include "buffers/state.c"
#include "core/features.h"

#define yy_kept_in_buffer(self) 0
#define yy_point_text_at(self, place) ((void)0)

static YY_INLINE char *yy_token_of(const yy_scanner *yy_self) { return yy_self->yy_token; }

static YY_INLINE char *yy_array_of(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return YY_TEXT;
}

static YY_INLINE void yy_set_text_length(yy_scanner *yy_self YY_UNUSED, size_t yy_given_length) {
    MUNCH_DECLARE_HANDLE;
    YY_LENGTH = (int)yy_given_length;
}

static void yy_show_token(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    size_t yy_kept = yy_kept_length(yy_self), yy_length = (size_t)(yy_end - yy_text);
    if (yy_kept + yy_length >= (size_t)(YYLMAX)) yy_stop_for(yy_self, YY_FAULT_FULL_ARRAY);
    memcpy(yy_array_of(yy_self) + yy_kept, yy_text, yy_length);
    yy_array_of(yy_self)[yy_kept + yy_length] = '\0';
    yy_set_text_length(yy_self, yy_kept + yy_length);
    yy_join_places(yy_self, yy_kept > 0);
}

static YY_INLINE void yy_begin_token(yy_scanner *yy_self) {
    yy_self->yy_token = YY_CURSOR;
    yy_set_kept_length(yy_self, yy_wants_more(yy_self) ? yy_self->yy_length_to_keep : 0);
}

/* As in flex, what is kept is the string that yytext holds now. */
static YY_UNUSED int yy_keep_token(yy_scanner *yy_self) {
    yy_self->yy_length_to_keep = strlen(yy_array_of(yy_self));
    yy_set_more(yy_self, 1);
    return 1;
}
