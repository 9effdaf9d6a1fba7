#pragma once
#include <stddef.h>

/* The states that are known to fail, and their copy that walks along with a scan. */
struct yy_failures {
    ptrdiff_t yy_ahead; /* the bytes from the anchor to the limit */
    size_t yy_waste, yy_walking_count;
    MUNCH_STATE_TYPE yy_states[MUNCH_MOST_FAILURES], yy_walking[MUNCH_MOST_FAILURES];
    unsigned char yy_is_listed[MUNCH_STATE_COUNT / 8 + 1];
};
