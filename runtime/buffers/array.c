// %array, and %pointer in its place. The array has only the last token, so no event touches it.
#if MUNCH_PART == MUNCH_TYPES
enum { YY_FAULT_FULL_ARRAY = 4 };
#elif MUNCH_PART == MUNCH_MEMBERS
size_t yy_length_to_keep; /* as yymore() has asked */
#elif MUNCH_PART == MUNCH_FAULTS
YY_REPORT(FULL_ARRAY, "token too large, exceeds YYLMAX")
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#include "buffers/columns.c"
#include "engine/match.c"

static YY_INLINE void yy_set_text_length(yy_scanner *yy_self YY_UNUSED, size_t yy_given_length) {
    MUNCH_DECLARE_HANDLE;
    YY_LENGTH = (int)yy_given_length;
}

#if MUNCH_ARRAY
/* %array: yytext is a copy of the token, after whatever yymore() has kept there. */
#define yy_kept_in_buffer(self) 0
#define yy_keeps_text_at_end(self) (yy_kept_length(self) > 0)
#define yy_point_text_at(self, place) ((void)0)

static YY_INLINE char *yy_token_of(const yy_scanner *yy_self) { return yy_self->yy_token; }

static YY_INLINE char *yy_array_of(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return YY_TEXT;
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
#else
#define yy_kept_in_buffer(self) yy_kept_length(self)
#if MUNCH_MORE
#define yy_keeps_text_at_end(self) 0
#endif
static YY_INLINE void yy_point_text_at(yy_scanner *yy_self YY_UNUSED, char *yy_place) {
    MUNCH_DECLARE_HANDLE;
    YY_TEXT = yy_place;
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
#endif
#endif
