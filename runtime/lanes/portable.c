#pragma once
/* The plain twin of the vector code. */
#include "lanes/automaton.h"

#define yy_two_bytes(at) (YY_BYTE(at) + 256u * YY_BYTE((at) + 1))

static struct yy_queued *yy_gather_anywhere(const unsigned short *yy_trail, size_t yy_length, unsigned yy_skipped,
                                            struct yy_queued *yy_slot) {
    size_t yy_at, yy_first = 0;
    for (yy_at = 1; yy_at <= yy_length; yy_at++) {
        int yy_ends = YY_STARTS_TOKEN(yy_trail[yy_at]);
        yy_slot = yy_enqueue(yy_slot, yy_first, yy_at, yy_trail[yy_at - 1],
                             yy_ends & YY_IS_KEPT(yy_trail[yy_at - 1], yy_skipped));
        yy_first = yy_ends ? yy_at : yy_first;
    }
    return yy_slot;
}
