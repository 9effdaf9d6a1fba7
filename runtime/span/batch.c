#pragma once
#include "span/matching.c"
#include "span/run.c"

/* Stores one token or more, before `yy_end`. Returns 0 if the batch has to end. A 0 that ends one is due as a result of
 * its own. */
static YY_INLINE int yy_run_into(yy_scanner *yy_self, struct yytoken **yy_slot, struct yytoken *yy_end) {
    int yy_kind;
    yy_self->yy_slot = *yy_slot;
    yy_kind = yy_run(yy_self, *yy_slot, yy_end - 1);
    *yy_slot = yy_self->yy_slot;
    if (YY_UNLIKELY(yy_kind == 0 || yy_kind == YYSPAN_MORE)) {
        yy_self->yy_has_stopped = yy_kind == 0;
        return 0;
    }
    yy_store_token((*yy_slot)++, yy_kind, YY_OFFSET_OF(yy_self, yy_self->yy_token), yy_length_of(yy_self));
    return 1;
}
