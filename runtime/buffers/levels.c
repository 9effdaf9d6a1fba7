#pragma once
/* The widths of the open levels of indentation, of which there may be any number. */
#include "buffers/token.c"

static int yy_make_room_for_level(yy_scanner *yy_self) {
    size_t yy_capacity = 2 * yy_self->yy_width_capacity + 16;
    if (yy_self->yy_indentation.yy_depth == yy_self->yy_width_capacity) {
        yy_self->yy_widths = (unsigned *)yy_grow(yy_self, yy_self->yy_widths, yy_capacity, sizeof(unsigned));
        yy_self->yy_width_capacity = yy_capacity;
    }
    return 1;
}

static YY_INLINE int yy_take_event(yy_scanner *yy_self) {
    yy_set_kept_length(yy_self, 0);
    yy_begin_place(yy_self);
    yy_cut_token(yy_self, YY_CURSOR, YY_CURSOR);
    return yy_next_event(yy_self, (YY_SHARED(yy_start) - 1) / 2);
}

#define yy_free_levels(self) yy_deallocate(self, (self)->yy_widths)
