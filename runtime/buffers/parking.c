#pragma once
/* Each buffer has failures of its own, or switching between two could make time quadratic. */
#include "buffers/state.c"
#include "features/failures.c"

static struct yy_failures *yy_make_failures(yy_scanner *yy_self) {
    if (!yy_self->yy_failed)
        yy_self->yy_failed = (struct yy_parked *)yy_grow(yy_self, NULL, 1, sizeof(struct yy_parked));
    return yy_failures_of(yy_self);
}

static void yy_park_failures(yy_scanner *yy_self) {
    struct yy_parked *yy_entry = yy_self->yy_failed;
    if (!yy_knows_failures(yy_self)) return;
    yy_entry->yy_buffer = yy_self->yy_buffer;
    yy_entry->yy_cursor = YY_CURSOR;
    yy_entry->yy_limit = yy_self->yy_limit;
    yy_entry->yy_count = yy_self->yy_failure_count;
    yy_entry->yy_next = yy_self->yy_parked;
    yy_self->yy_parked = yy_entry;
    yy_self->yy_failed = NULL;
}

/* Takes a buffer's entry out of the list. */
static struct yy_parked *yy_take_parked(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    struct yy_parked **yy_link = &yy_self->yy_parked, *yy_entry;
    while (*yy_link && (*yy_link)->yy_buffer != yy_buffer) yy_link = &(*yy_link)->yy_next;
    if ((yy_entry = *yy_link) != NULL) *yy_link = yy_entry->yy_next;
    return yy_entry;
}

/* They still hold unless another scanner has read from the buffer since. */
static void yy_unpark_failures(yy_scanner *yy_self) {
    struct yy_parked *yy_entry = yy_take_parked(yy_self, yy_self->yy_buffer);
    yy_forget_failures(yy_self);
    if (!yy_entry) return;
    yy_deallocate(yy_self, yy_self->yy_failed);
    yy_self->yy_failed = yy_entry;
    if (yy_entry->yy_cursor == YY_CURSOR && yy_entry->yy_limit == yy_self->yy_limit)
        yy_self->yy_failure_count = yy_entry->yy_count;
}

#define yy_discard_failures(self, buffer) yy_deallocate(self, yy_take_parked(self, buffer))

static YY_INLINE void yy_free_failures(yy_scanner *yy_self) {
    while (yy_self->yy_parked) yy_discard_failures(yy_self, yy_self->yy_parked->yy_buffer);
    yy_deallocate(yy_self, yy_self->yy_failed);
}
