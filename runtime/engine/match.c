#pragma once
// The steps of a match that all interfaces share. They and the features reach an interface only through `yy_scanner`,
// which has the members yy_token and yy_limit and those of the features, and through these:
//
//   yy_current_line, yy_set_line        the line at the cursor
//   yy_set_line_start                   whether ^ can match at the cursor
//   yy_is_batch                         whether it reads the byte after every token
//   yy_grow, yy_need_notes              memory, if MUNCH_HEAP says that it has any
#include "engine/scan.c"
#include "engine/direct.c"
#include "features/failures.c"
#include "features/line_starts.c"
#include "features/lines.c"
#include "features/more.c"
#include "features/trailing_context.c"
#include "features/captures.c"
#include "features/indentation.c"

/* Is this a token that only the tables can take? */
static YY_INLINE int yy_needs_tables(const yy_scanner *yy_self YY_UNUSED) {
    return YY_SMALL || yy_wants_more(yy_self) || yy_knows_failures(yy_self) || yy_has_event(yy_self);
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
    (void)yy_self, (void)yy_rule, (void)yy_match, (void)yy_end;
    yy_count_match(yy_self, yy_rule, yy_match, yy_end);
    yy_note_line_start(yy_self, yy_match, yy_end);
}

static YY_INLINE void yy_start_token(yy_scanner *yy_self YY_UNUSED) {
#define MUNCH_PART MUNCH_ON_TOKEN_START
#include "feature_list.h"
}

/* The cursor passes a token. Its text starts before its match if yymore() has kept some. */
static YY_INLINE void yy_pass_token(yy_scanner *yy_self, int yy_rule, const char *yy_text, const char *yy_match,
                                    const char *yy_end) {
    if (yy_text == yy_match) yy_start_token(yy_self);
    yy_pass_match(yy_self, yy_rule, yy_match, yy_end);
#define MUNCH_PART MUNCH_ON_TOKEN_END
#include "feature_list.h"
}
