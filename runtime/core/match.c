#pragma once
// The steps of a match that all interfaces share.
#include "core/features.h"
#include "core/scanner.h"

/* Is this a token that only the tables can take? */
static YY_INLINE int yy_needs_tables(const yy_scanner *yy_self) {
    (void)yy_self;
    if (YY_SMALL || yy_wants_more(yy_self)) return 1;
    return yy_knows_failures(yy_self) || yy_has_event(yy_self);
}

/* Goes on with a scan of the text at hand. Returns 0 if the match depends on text yet to come. */
static YY_INLINE int yy_decide_match(yy_scanner *yy_self, struct yy_scan *yy_scan, const char *yy_text, int yy_is_all) {
    const char *yy_limit = yy_self->yy_limit;
    const char *yy_stop = yy_settled_limit(yy_text, yy_limit, yy_is_all);
    if (yy_scan_warily(yy_self, yy_scan, yy_text, yy_stop)) {
        if (!yy_is_all && (yy_is_batch(yy_self) || !yy_is_final(yy_scan->yy_state))) return 0;
        yy_note_rule(yy_scan, yy_text, yy_limit);
    }
    if (yy_scan->yy_length == 0) yy_scan->yy_rule = 0;
    yy_learn_from(yy_self, yy_scan, yy_text);
    return 1;
}

/* The cursor passes a match that is not to be a token. */
static YY_INLINE void yy_pass_match(yy_scanner *yy_self, int yy_rule, const char *yy_match, const char *yy_end) {
    (void)yy_rule, (void)yy_match;
    yy_count_match(yy_self, yy_rule, yy_match, yy_end);
    if (YY_HAS_LINE_STARTS && yy_end > yy_match) yy_set_line_start(yy_self, yy_end[-1] == '\n');
}

/* The cursor passes a token. Its text starts before its match if yymore() has kept some. */
static YY_INLINE void yy_pass_token(yy_scanner *yy_self, int yy_rule, const char *yy_text, const char *yy_match,
                                    const char *yy_end) {
    if (yy_text == yy_match) yy_begin_place(yy_self);
    if (YY_HAS_LINE_STARTS && yy_text != yy_match) yy_set_line_start(yy_self, yy_end[-1] == '\n');
    yy_pass_match(yy_self, yy_rule, yy_match, yy_end);
    yy_end_place(yy_self);
}
