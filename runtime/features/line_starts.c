// Rules with ^. Without one, as in flex, only yy_set_bol() changes the start-of-line flag.
//
// The interface keeps the flag, since each buffer has its own. It is set for a new input.
#if MUNCH_PART == MUNCH_MEMBERS && !MUNCH_HEAP
int yy_was_line_start; /* before the token, which yyspan_rescan may give back */
#elif MUNCH_PART == MUNCH_ON_TOKEN_START && !MUNCH_HEAP
yy_self->yy_was_line_start = yy_self->yy_at_line_start;
#elif MUNCH_PART == MUNCH_ON_RESCANNING
yy_self->yy_at_line_start = yy_self->yy_was_line_start;
#elif MUNCH_PART == MUNCH_ON_TOKEN_END && MUNCH_MORE
yy_note_line_start(yy_self, yy_text, yy_end);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_LINE_STARTS
static YY_INLINE void yy_note_line_start(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    if (yy_end > yy_text) yy_set_line_start(yy_self, yy_end[-1] == '\n');
}

#define yy_if_anchored(flag) ((flag) != 0)
#else
#define yy_note_line_start(self, text, end) ((void)0)
#define yy_if_anchored(flag) 0
#endif
#endif
