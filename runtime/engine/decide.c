#pragma once
// A whole match by the tables, with the guard.
#include "features/failures.c"

/* Goes on with a scan of the text at hand. Returns 0 if the match depends on text yet to come. */
static YY_INLINE int yy_decide_match(yy_scanner *yy_self, struct yy_scan *yy_scan, const char *yy_text, int yy_is_all) {
    const char *yy_limit = yy_self->yy_limit;
    const char *yy_stop = yy_settled_limit(yy_text, yy_limit, yy_is_all);
    if (yy_scan_warily(yy_self, yy_scan, yy_text, yy_stop)) {
        if (!yy_is_all && (yy_is_batch(yy_self) || !yy_is_final(yy_scan->yy_state))) return 0;
        yy_note_rule(yy_scan, yy_text, yy_limit MUNCH_PASS_SELF);
    }
    if (yy_scan->yy_length == 0) yy_scan->yy_rule = 0;
    yy_learn_from(yy_self, yy_scan, yy_text);
    return 1;
}
