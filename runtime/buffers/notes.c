// A buffer has only flex's fields, so what the features have to remember about one is kept in notes on the side.
//
// A buffer gets notes when a feature first needs them, and loses them with its text. They are made before anything
// changes, so a failure leaves nothing half done.
#if MUNCH_PART == MUNCH_MEMBERS
struct yy_notes *yy_notes, *yy_all_notes; /* the current buffer's, or NULL, and the root of their tree */
#elif MUNCH_PART == MUNCH_ON_ENTERING
yy_self->yy_notes = *yy_link_to_notes(yy_self, yy_buffer);
#elif MUNCH_PART == MUNCH_ON_DESTROYING
while (yy_self->yy_all_notes) yy_discard_notes(yy_self, yy_self->yy_all_notes->yy_buffer);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_NOTES
/* The notes on buffers form a tree, in which the bits of a buffer's address spell the way to its own. So no way is
 * longer than an address, and the tree needs no balancing. */
#include "buffers/state.c"

static struct yy_notes **yy_link_to_notes(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    struct yy_notes **yy_link = &yy_self->yy_all_notes;
    size_t yy_way = (size_t)yy_buffer / sizeof(void *);
    for (; *yy_link && (*yy_link)->yy_buffer != yy_buffer; yy_way /= 2) yy_link = &(*yy_link)->yy_below[yy_way % 2];
    return yy_link;
}

static struct yy_notes *yy_need_notes(yy_scanner *yy_self) {
    if (yy_self->yy_notes) return yy_self->yy_notes;
    yy_self->yy_notes = (struct yy_notes *)yy_grow(yy_self, NULL, 1, sizeof(struct yy_notes));
    ((struct yy_notes *)memset(yy_self->yy_notes, 0, sizeof(struct yy_notes)))->yy_buffer = yy_self->yy_buffer;
    return *yy_link_to_notes(yy_self, yy_self->yy_buffer) = yy_self->yy_notes;
}

/* Any leaf under the notes can take their place, since its way starts as theirs does. */
static void yy_discard_notes(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    struct yy_notes **yy_link = yy_link_to_notes(yy_self, yy_buffer), **yy_last = yy_link, *yy_old = *yy_link, *yy_leaf;
    if (!yy_old) return;
    for (yy_leaf = yy_old; yy_leaf->yy_below[0] || yy_leaf->yy_below[1]; yy_leaf = *yy_last)
        yy_last = &yy_leaf->yy_below[!yy_leaf->yy_below[0]];
    *yy_link = yy_leaf;
    *yy_last = NULL;
    memmove(yy_leaf->yy_below, yy_old->yy_below, sizeof yy_leaf->yy_below);
    yy_deallocate(yy_self, yy_old);
}
#else
#define yy_discard_notes(self, buffer) ((void)0)
#endif
#endif
