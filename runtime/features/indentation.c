#pragma once
/* yy_indent(), <<INDENT>> and <<DEDENT>>. An event is the running of one of those two rules. */
#include "core/scanner.h"

#define yy_has_event(self) (((self)->yy_indentation.yy_indents | (self)->yy_indentation.yy_dedents) != 0)

/* A level whose <<INDENT>> has not run yet needs no <<DEDENT>>. */
static void yy_close_level(struct yy_indentation *yy_levels) {
    yy_levels->yy_depth--;
    if (yy_levels->yy_indents > 0)
        yy_levels->yy_indents--;
    else
        yy_levels->yy_dedents++;
}

/* Returns 0, or 1 if no open level has the width, or -1 if there is no room for another level. */
static YY_UNUSED int yy_indent_to(yy_scanner *yy_self, size_t yy_width) {
    struct yy_indentation *yy_levels = &yy_self->yy_indentation;
    size_t yy_old_depth = yy_levels->yy_depth;
    while (yy_levels->yy_depth > 0 && yy_self->yy_widths[yy_levels->yy_depth - 1] > yy_width) yy_close_level(yy_levels);
    if (yy_width == (yy_levels->yy_depth > 0 ? yy_self->yy_widths[yy_levels->yy_depth - 1] : 0)) return 0;
    if (yy_levels->yy_depth < yy_old_depth) return 1;
    if (!yy_make_room_for_level(yy_self)) return -1;
    yy_self->yy_widths[yy_levels->yy_depth++] = (unsigned)yy_width;
    yy_levels->yy_indents++;
    return 0;
}

/* At the end of an input. Returns nonzero if that leaves an event to run. */
static int yy_close_levels(yy_scanner *yy_self) {
    while (yy_self->yy_indentation.yy_depth > 0) yy_close_level(&yy_self->yy_indentation);
    return yy_has_event(yy_self);
}

/* Takes the next event, and returns the number of its action. */
static int yy_next_event(yy_scanner *yy_self, int yy_condition) {
    struct yy_indentation *yy_levels = &yy_self->yy_indentation;
    if (yy_levels->yy_dedents > 0) {
        yy_levels->yy_dedents--;
        return YY_STATE_DEDENT(yy_condition);
    }
    yy_levels->yy_indents--;
    return YY_STATE_INDENT(yy_condition);
}
