#pragma once
/* When input() moves the cursor on, the token's NUL stays behind. That place is the gap. */
#include "buffers/state.c"

#define yy_forget_gap(self) ((void)((self)->yy_gap = NULL))
#define yy_gap_from(self, text) ((self)->yy_gap ? (self)->yy_gap - (text) : -1)
#define yy_move_gap(self, text, offset) ((void)((self)->yy_gap = (offset) < 0 ? NULL : (text) + (offset)))

static YY_INLINE void yy_close_gap(yy_scanner *yy_self) {
    if (yy_self->yy_gap) *yy_self->yy_gap = yy_self->yy_held_in_gap;
    yy_forget_gap(yy_self);
}

/* Giving back what input() took leaves the token as it was. */
static YY_INLINE void yy_return_to_gap(yy_scanner *yy_self) {
    if (!yy_self->yy_gap || YY_CURSOR != yy_self->yy_gap) return;
    *YY_CURSOR = '\0';
    yy_forget_gap(yy_self);
}
