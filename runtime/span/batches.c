#pragma once
#include "span/batch.c"
#if MUNCH_LANES
#include "span/lanes.c"
#else
#include "span/no_lanes.h"
#endif

size_t yyspan_fill(struct yyspan *yy_self, struct yytoken *yy_tokens, size_t yy_capacity) {
    struct yytoken *yy_slot = yy_tokens;
    int yy_goes_on = !yy_self->yy_has_stopped && yy_capacity > 0;
    if (yy_goes_on) yy_goes_on = yy_fill_by_lanes(yy_self, &yy_slot, yy_tokens + yy_capacity);
    while (yy_goes_on && yy_slot < yy_tokens + yy_capacity)
        yy_goes_on = yy_run_into(yy_self, &yy_slot, yy_tokens + yy_capacity);
    if (yy_slot == yy_tokens) yy_self->yy_has_stopped = 0;
    return (size_t)(yy_slot - yy_tokens);
}
