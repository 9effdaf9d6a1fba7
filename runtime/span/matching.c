#pragma once
/* What yy_run calls to take a token. */
#include "engine/scan.c"
#include "core/match.c"

#if MUNCH_BOM
#include "span/bom.c"
#else
#include "span/no_bom.h"
#endif

/* Takes a match that has no trailing context or captures. */
static YY_INLINE void yy_take_token(yy_scanner *yy_self, int yy_rule, const char *yy_match, const char *yy_end) {
    yy_pass_token(yy_self, yy_rule, yy_match, yy_match, yy_end);
    yy_cut_token(yy_self, yy_match, yy_end);
}

/* Passes any match, and returns where its token ends. */
static YY_INLINE const char *yy_pass_any(yy_scanner *yy_self, int yy_rule, const char *yy_text, const char *yy_match,
                                         const char *yy_end) {
    yy_end = yy_match + yy_head_length(yy_rule, yy_match, yy_end, yy_self->yy_limit);
    yy_find_captures(yy_self, yy_rule, yy_match, yy_end, yy_self->yy_limit, (size_t)(yy_match - yy_text));
    yy_pass_token(yy_self, yy_rule, yy_text, yy_match, yy_end);
    return yy_end;
}

/* An action that has no match has an empty token, or the text that yymore() has kept. */
static YY_INLINE int yy_take_nothing(yy_scanner *yy_self, const char *yy_text, int yy_action) {
    if (yy_text == yy_self->yy_cursor) yy_begin_place(yy_self);
    yy_find_captures(yy_self, yy_action, yy_text, yy_text, yy_text, 0);
    yy_cut_token(yy_self, yy_text, yy_self->yy_cursor);
    return yy_action;
}

/* Takes the token at `yy_cursor`. Returns the number of its action, or a negative result. */
static YY_OUT_OF_LINE int yy_take_by_tables(yy_scanner *yy_self, const char *yy_cursor) {
    struct yy_scan *yy_scan = &yy_self->yy_suspended;
    const char *yy_text;
    int yy_result;
    yy_self->yy_cursor = yy_cursor;
    if (YY_HAS_BOM && yy_self->yy_hindrance == YY_MAY_HAVE_MARK && (yy_result = yy_pass_mark(yy_self)) != 0)
        return yy_result;
    yy_cursor = yy_self->yy_cursor;
    if (YY_HAS_INDENTATION && yy_self->yy_hindrance == YY_IS_TOO_DEEP) {
        yy_self->yy_hindrance = YY_NO_HINDRANCE;
        return yy_take_nothing(yy_self, yy_cursor, YYSPAN_STACK);
    }
    if (yy_has_event(yy_self))
        return yy_take_nothing(yy_self, yy_cursor, yy_next_event(yy_self, yy_self->yy_start / 2));

    yy_text = yy_wants_more(yy_self) ? yy_self->yy_token : yy_cursor;
    if (yy_self->yy_hindrance != YY_IS_SUSPENDED) yy_begin_scan(yy_scan, yy_start_index(yy_self));
    if (!yy_decide_match(yy_self, yy_scan, yy_cursor, yy_self->yy_is_last_piece)) {
        yy_self->yy_hindrance = yy_scan->yy_length > 0 ? YY_IS_SUSPENDED : YY_NO_HINDRANCE;
        return yy_take_nothing(yy_self, yy_text, YYSPAN_MORE);
    }
    yy_self->yy_hindrance = YY_NO_HINDRANCE;
    yy_set_more(yy_self, 0);
    if (yy_scan->yy_rule == 0 && yy_close_levels(yy_self))
        return yy_take_nothing(yy_self, yy_cursor, yy_next_event(yy_self, yy_self->yy_start / 2));
    if (yy_scan->yy_rule == 0) return yy_take_nothing(yy_self, yy_text, YY_STATE_EOF(yy_self->yy_start / 2));
    yy_cut_token(yy_self, yy_text,
                 yy_pass_any(yy_self, yy_scan->yy_rule, yy_text, yy_cursor, yy_cursor + yy_scan->yy_accepted_length));
    return yy_scan->yy_rule;
}

/* yyless(). As in flex, the start-of-line flag stays as the whole match set it. */
static YY_UNUSED void yy_shorten_token(yy_scanner *yy_self, ptrdiff_t yy_length) {
    const char *yy_text = yy_self->yy_token, *yy_end = yy_self->yy_limit;
    if (yy_length < yy_end - yy_text) yy_end = yy_text + (yy_length > 0 ? yy_length : 0);
    yy_move_anchor(yy_self, yy_self->yy_cursor, yy_end);
    if (yy_end < yy_self->yy_cursor) yy_pass_back(yy_self, yy_end, yy_self->yy_cursor);
    if (yy_end > yy_self->yy_cursor) yy_pass_over(yy_self, yy_self->yy_cursor, yy_end);
    yy_cut_token(yy_self, yy_text, yy_end);
    yy_end_place(yy_self);
}
