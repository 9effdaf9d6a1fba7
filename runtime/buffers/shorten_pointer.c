#pragma once
#include "buffers/token.c"

/* yyless(). Outside an action there is no `yy_match`. */
// A test for NULL in place of the flag would make an analyzer suspect the cursor too.
static YY_UNUSED char *yy_shorten_token(yy_scanner *yy_self, int yy_in_action, const char *yy_match, int yy_length) {
    if (yy_self->yy_buffer)
        yy_end_token_at(yy_self, yy_in_action ? yy_token_for(yy_self, yy_match) : yy_moved_token(yy_self), yy_length);
    return YY_CURSOR;
}
