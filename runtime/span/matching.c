#pragma once
/* What yy_run calls to take a token. */
#include "span/locations.c"
#include "engine/match.c"
#if MUNCH_BOM
#include "span/bom.c"
#endif

static YY_INLINE int yy_start_index(const yy_scanner *yy_self) {
    return yy_self->yy_start + yy_if_anchored(yy_self->yy_at_line_start);
}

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
    if (yy_text == yy_self->yy_cursor) yy_start_token(yy_self);
    yy_find_captures(yy_self, yy_action, yy_text, yy_text, yy_text, 0);
    yy_cut_token(yy_self, yy_text, yy_self->yy_cursor);
    return yy_action;
}

/* Returns the result that is due before the next token, or 0 if there is none. */
static YY_INLINE int yy_due_fault(yy_scanner *yy_self YY_UNUSED) {
#define MUNCH_PART MUNCH_ON_HINDRANCE
#include "feature_list.h"
    return 0;
}

/* Takes the token at `yy_cursor`. Returns the number of its action, or else a result, which is 0 or negative. */
static YY_OUT_OF_LINE int yy_take_by_tables(yy_scanner *yy_self, const char *yy_cursor) {
    struct yy_scan *yy_scan = &yy_self->yy_suspended;
    const char *yy_text;
    int yy_fault;
    yy_self->yy_cursor = yy_cursor;
    if (yy_self->yy_hindrances & YY_OWES_ZERO) {
        yy_self->yy_hindrances &= ~YY_OWES_ZERO;
        return yy_self->yy_has_stopped = 0;
    }
    if ((yy_fault = yy_due_fault(yy_self)) != 0) return yy_fault;
    yy_cursor = yy_self->yy_cursor;
    if (yy_has_event(yy_self))
        return yy_take_nothing(yy_self, yy_cursor, yy_next_event(yy_self, yy_self->yy_start / 2));

    yy_text = yy_first_pending(yy_self);
    if (!yy_self->yy_hindrances) yy_begin_scan(yy_scan, yy_start_index(yy_self));
    if (!yy_decide_match(yy_self, yy_scan, yy_cursor, yy_self->yy_is_last_piece)) {
        yy_self->yy_hindrances = yy_scan->yy_length > 0 ? YY_IS_SUSPENDED : 0;
        return yy_take_nothing(yy_self, yy_text, YYSPAN_MORE);
    }
    yy_self->yy_hindrances = 0;
    yy_set_more(yy_self, 0);
    if (yy_scan->yy_rule == 0 && yy_close_levels(yy_self))
        return yy_take_nothing(yy_self, yy_cursor, yy_next_event(yy_self, yy_self->yy_start / 2));
    if (yy_scan->yy_rule == 0) {
#define MUNCH_PART MUNCH_ON_ENDING
#include "feature_list.h"
        return yy_take_nothing(yy_self, yy_text, YY_STATE_EOF(yy_self->yy_start / 2));
    }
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
}

/* Each result of yy_run passes through here on its way to the caller. */
static YY_INLINE int yy_deliver(yy_scanner *yy_self YY_UNUSED, int yy_result) {
#define MUNCH_PART MUNCH_ON_RESULT
#include "feature_list.h"
    return yy_result;
}

/* Stores one token or more, before `yy_end`. Returns 0 if the batch has to end. A 0 that ends one is due as a result of
 * its own. */
static YY_INLINE int yy_run_into(yy_scanner *yy_self, struct yytoken **yy_slot, struct yytoken *yy_end) {
    int yy_result;
    yy_self->yy_slot = *yy_slot;
    yy_result = yy_deliver(yy_self, yy_run(yy_self, *yy_slot, yy_end - 1));
    *yy_slot = yy_self->yy_slot;
    if (YY_UNLIKELY(yy_result == 0 || yy_result == YYSPAN_MORE)) {
        yy_self->yy_has_stopped = yy_result == 0;
        if (yy_result == 0 && yy_length_of(yy_self) > 0) yy_self->yy_hindrances |= YY_OWES_ZERO;
        return 0;
    }
    yy_store_token((*yy_slot)++, yy_result, YY_OFFSET_OF(yy_self, yy_self->yy_token), yy_length_of(yy_self));
    return 1;
}
