#pragma once
#include "features/bom.h"
#include "span/state.c"

/* Returns 0 to go on with a match, or else what yyspan_next returns. */
static int yy_pass_mark(yy_scanner *yy_self) {
    const char *yy_text = yy_self->yy_cursor;
    enum yy_mark yy_found = yy_mark_at(yy_text, (size_t)(yy_self->yy_limit - yy_text), yy_self->yy_is_last_piece);
    if (yy_found == YY_MARK_UNDECIDED) return YYSPAN_MORE;
    yy_self->yy_hindrance = YY_NO_HINDRANCE;
    if (yy_found == YY_MARK_UTF8) yy_self->yy_cursor += YY_UTF8_MARK_SIZE;
    if (yy_found == YY_MARK_UTF8 || yy_found == YY_MARK_NONE) return 0;
    yy_cut_token(yy_self, yy_text, yy_text + 2);
    return YYSPAN_UTF16;
}
