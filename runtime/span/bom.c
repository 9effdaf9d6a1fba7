// %option bom, for a span. Only the start of an input can have a byte-order mark, and a mark of that place says so.
#if MUNCH_PART == MUNCH_TYPES

#ifndef YYSPAN_UTF16
#define YYSPAN_UTF16 (-4) /* the text starts with the byte-order mark of UTF-16 */
#define YYSPAN_UTF32 (-5) /* or with that of UTF-32 */
#endif
#elif MUNCH_PART == MUNCH_ON_STARTING
yy_self->yy_hindrances = YY_MAY_HAVE_MARK;
#elif MUNCH_PART == MUNCH_ON_SAVING
if (yy_to->yy_offset == 0) yy_to->yy_hindrances |= YY_MAY_HAVE_MARK;
#elif MUNCH_PART == MUNCH_ON_HINDRANCE
if (yy_self->yy_hindrances & YY_MAY_HAVE_MARK) return yy_pass_mark(yy_self);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#include "engine/encodings.c"
#include "span/locations.c"

/* Returns 0 to go on with a match, or else what yyspan_next returns. */
static int yy_pass_mark(yy_scanner *yy_self) {
    const char *yy_text = yy_self->yy_cursor;
    size_t yy_size;
    int yy_encoding =
        yy_encoding_of(yy_text, (size_t)(yy_self->yy_limit - yy_text), yy_self->yy_is_last_piece, &yy_size);
    if (yy_encoding == YY_UNDECIDED) return YYSPAN_MORE;
    yy_self->yy_hindrances &= ~YY_MAY_HAVE_MARK;
    yy_cut_token(yy_self, yy_text, yy_text + yy_size);
    yy_skip_to(yy_self, yy_size);
    return yy_encoding == YY_UTF8 ? 0 : yy_size == 2 ? YYSPAN_UTF16 : YYSPAN_UTF32;
}
#endif
