#pragma once
/* The current token, whichever engine has found it. While an action runs, a NUL at the cursor ends the token, and
 * yy_hold_char has the byte that belongs there. Whatever reads the text or moves the cursor puts that byte back
 * first. */
#include "buffers/reading.c"

static YY_INLINE void yy_cut_token(yy_scanner *yy_self, char *yy_text, char *yy_end) {
    char yy_next_byte = *yy_end;
    yy_self->yy_token = yy_text;
    YY_CURSOR = yy_end;
    YY_SHARED(yy_hold_char) = yy_next_byte;
    yy_show_token(yy_self, yy_text, yy_end);
    *yy_end = '\0';
}

static YY_INLINE char *yy_leave_token(yy_scanner *yy_self) {
    char *yy_cursor = YY_CURSOR;
    yy_set_kept_length(yy_self, 0);
    *yy_cursor = YY_SHARED(yy_hold_char);
    return yy_cursor;
}

static YY_INLINE void yy_check_length(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    if (YY_UNLIKELY(yy_end - yy_text > (YY_MAX_TOKEN_LENGTH))) yy_stop_for(yy_self, YY_FAULT_LONG_TOKEN);
}

/* Takes a match that has no trailing context or captures, and that cannot be rejected. */
static YY_INLINE void yy_take_token(yy_scanner *yy_self, int yy_rule, char *yy_match, char *yy_end) {
    yy_check_length(yy_self, yy_match, yy_end);
    yy_pass_token(yy_self, yy_rule, yy_match, yy_match, yy_end);
    yy_cut_token(yy_self, yy_match, yy_end);
}

/* Takes any match, and returns where its token ends. `yy_seen` is the match as the automaton saw it, which may be a
 * copy. */
static YY_INLINE char *yy_take_seen(yy_scanner *yy_self, int yy_rule, char *yy_match, const char *yy_seen,
                                    size_t yy_length, const char *yy_limit) {
    char *yy_text = yy_match - yy_kept_in_buffer(yy_self), *yy_end;
    yy_length = yy_head_length(yy_rule, yy_seen, yy_seen + yy_length, yy_limit);
    yy_end = yy_match + yy_length;
    yy_check_length(yy_self, yy_text, yy_end);
    yy_find_captures(yy_self, yy_rule, yy_seen, yy_seen + yy_length, yy_limit, yy_kept_length(yy_self));
    yy_pass_token(yy_self, yy_rule, yy_text, yy_match, yy_end);
    yy_cut_token(yy_self, yy_text, yy_end);
    yy_trace_action(yy_self, yy_rule);
    return yy_end;
}

static YY_INLINE char *yy_match_of(const yy_scanner *yy_self) { return yy_self->yy_token + yy_kept_in_buffer(yy_self); }

/* Puts the cursor at a place in the text, and leaves no NUL behind. */
static YY_UNUSED void yy_move_cursor(yy_scanner *yy_self, char *yy_place) {
    *YY_CURSOR = YY_SHARED(yy_hold_char);
    yy_close_gap(yy_self);
    yy_leave_queued(yy_self);
    yy_move_anchor(yy_self, YY_CURSOR, yy_place);
    if (yy_place < YY_CURSOR) yy_pass_back(yy_self, yy_place, YY_CURSOR);
    if (yy_place > YY_CURSOR) yy_pass_over(yy_self, YY_CURSOR, yy_place);
    YY_CURSOR = yy_place;
    YY_SHARED(yy_hold_char) = *yy_place;
}

/* Where the token starts whose action has `yy_match`. That is an earlier one if the action has called yylex. */
static YY_INLINE char *yy_token_for(yy_scanner *yy_self, const char *yy_match) {
    char *yy_first_byte = yy_self->yy_buffer->yy_ch_buf, *yy_token = yy_self->yy_token;
    size_t yy_offset = (size_t)yy_match - (size_t)yy_first_byte;
    return yy_token > yy_first_byte && yy_offset < (size_t)(yy_token - yy_first_byte) ? yy_first_byte + yy_offset
                                                                                      : yy_token;
}

/* Ends the token so far from `yy_text`, if the buffer reaches there. As in flex, the start-of-line flag stays as the
 * whole match set it. */
static YY_UNUSED void yy_end_token_at(yy_scanner *yy_self, char *yy_text, yy_ptrdiff_t yy_length) {
    yy_ptrdiff_t yy_least = yy_self->yy_buffer->yy_ch_buf - yy_text;
    yy_ptrdiff_t yy_most = yy_self->yy_limit - yy_text;
    yy_length = yy_length < yy_least ? yy_least : yy_length > yy_most ? yy_most : yy_length;
    yy_move_cursor(yy_self, yy_text + yy_length);
    yy_cut_token(yy_self, yy_length < 0 ? YY_CURSOR : yy_text, YY_CURSOR);
    yy_end_place(yy_self);
}
