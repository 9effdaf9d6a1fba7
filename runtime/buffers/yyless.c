#pragma once
#include "buffers/token.c"

#if MUNCH_ARRAY
#include "buffers/unput.c"

/* yyless(). What it gives back of the text that yymore() kept has to be pushed. */
static YY_UNUSED char *yy_shorten_token(yy_scanner *yy_self, int yy_in_action, const char *yy_match, int yy_length) {
    size_t yy_wanted = yy_length > 0 ? (size_t)yy_length : 0, yy_kept = yy_kept_length(yy_self);
    if (!yy_self->yy_buffer) return YY_CURSOR;
    if (yy_self->yy_length_to_keep > yy_wanted) yy_self->yy_length_to_keep = yy_wanted;
    yy_end_token_at(yy_self, yy_in_action ? yy_token_for(yy_self, yy_match) : yy_self->yy_token,
                    (yy_ptrdiff_t)(yy_wanted > yy_kept ? yy_wanted - yy_kept : 0));
    if (yy_wanted > yy_kept) return YY_CURSOR;
    while (yy_kept > yy_wanted) {
        yy_push_byte(yy_self, yy_array_of(yy_self)[--yy_kept]);
        yy_self->yy_token = YY_CURSOR;
    }
    yy_set_kept_length(yy_self, yy_kept);
    yy_array_of(yy_self)[yy_kept] = '\0';
    yy_set_text_length(yy_self, yy_kept);
    yy_end_place_after(yy_self, yy_array_of(yy_self), yy_array_of(yy_self) + yy_kept);
    return YY_CURSOR;
}
#else
/* yyless(). Outside an action there is no `yy_match`. */
// A test for NULL in place of the flag would make an analyzer suspect the cursor too.
static YY_UNUSED char *yy_shorten_token(yy_scanner *yy_self, int yy_in_action, const char *yy_match, int yy_length) {
    if (yy_self->yy_buffer)
        yy_end_token_at(yy_self, yy_in_action ? yy_token_for(yy_self, yy_match) : yy_moved_token(yy_self), yy_length);
    return YY_CURSOR;
}
#endif
