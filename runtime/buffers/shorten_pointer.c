#pragma once
#include "buffers/token.c"

/* yyless(). It counts from yytext if `yy_text` is given, and else from where the token started. */
static YY_UNUSED char *yy_shorten_token(yy_scanner *yy_self, const char *yy_text, int yy_length) {
    if (yy_self->yy_buffer) yy_end_token_at(yy_self, yy_text ? yy_moved_token(yy_self) : yy_self->yy_token, yy_length);
    return YY_CURSOR;
}
