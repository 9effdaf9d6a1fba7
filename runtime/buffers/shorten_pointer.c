#pragma once
#include "buffers/token.c"

/* Where the token starts whose action has `yy_match`. That is an earlier one if the action has called yylex. */
static YY_INLINE char *yy_token_for(yy_scanner *yy_self, const char *yy_match) {
    char *yy_first_byte = yy_self->yy_buffer->yy_ch_buf, *yy_token = yy_self->yy_token;
    size_t yy_offset = (size_t)yy_match - (size_t)yy_first_byte;
    return yy_token > yy_first_byte && yy_offset < (size_t)(yy_token - yy_first_byte) ? yy_first_byte + yy_offset
                                                                                      : yy_token;
}

/* yyless(). Outside an action there is no `yy_match`. */
// A test for NULL in place of the flag would make an analyzer suspect the cursor too.
static YY_UNUSED char *yy_shorten_token(yy_scanner *yy_self, int yy_in_action, const char *yy_match, int yy_length) {
    if (yy_self->yy_buffer)
        yy_end_token_at(yy_self, yy_in_action ? yy_token_for(yy_self, yy_match) : yy_moved_token(yy_self), yy_length);
    return YY_CURSOR;
}
