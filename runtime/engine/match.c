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
#if MUNCH_HEAP && MUNCH_FAILURES
#include "buffers/notes.c"
#endif
#include "features/failures.c"
#include "features/line_starts.c"
#include "features/lines.c"
#include "features/more.c"
#include "features/trailing_context.c"
#include "features/captures.c"
#include "features/indentation.c"

/* Is this a token that only the tables can take? */
static YY_INLINE int yy_needs_tables(const yy_scanner *yy_self YY_UNUSED) {
    return YY_SMALL || yy_knows_failures(yy_self) ? 1 : yy_wants_more(yy_self) || yy_has_event(yy_self);
}

#include "engine/decide.c"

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
