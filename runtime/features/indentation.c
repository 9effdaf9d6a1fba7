// yy_indent(), <<INDENT>> and <<DEDENT>>. An event is the running of one of those two rules.
//
// All buffers share the levels, so a change of buffer leaves them alone. A new input drops them, with the events that
// are due. Room for a level is made before it opens, so a failure changes nothing.
#if MUNCH_PART == MUNCH_PROLOGUE && !MUNCH_HEAP
/* A depth that another scanner's header has set is not this one's. One from the program holds for both. */
#ifdef YY_SETS_INDENT_DEPTH
#undef YYSPAN_INDENT_DEPTH
#elif !defined YYSPAN_INDENT_DEPTH
#define YY_SETS_INDENT_DEPTH
#endif
#elif MUNCH_PART == MUNCH_TYPES
#if !MUNCH_HEAP

#ifndef YYSPAN_INDENT_DEPTH
#define YYSPAN_INDENT_DEPTH 32
#endif
#endif

struct yy_indentation {
    size_t yy_depth;
    size_t yy_overflows, yy_dedents, yy_indents; /* the events that are due, in this order */
};
#elif MUNCH_PART == MUNCH_STATE
struct yy_indentation yy_indentation;
#if MUNCH_HEAP
unsigned *yy_widths;
size_t yy_width_capacity;
#else
unsigned yy_widths[YYSPAN_INDENT_DEPTH];
#endif
#elif MUNCH_PART == MUNCH_NAMES
YY_BEGIN_PRIVATE
static YY_UNUSED int yy_indent_to(yy_scanner *, size_t);
static YY_INLINE size_t yy_innermost_width(const yy_scanner *);
YY_END_PRIVATE
#define yy_indent(width) yy_indent_to(YY_SELF, (size_t)(width))
#define yy_indent_width() yy_innermost_width(YY_SELF)
#elif MUNCH_PART == MUNCH_ON_NEW_INPUT
memset(&yy_self->yy_indentation, 0, sizeof yy_self->yy_indentation);
#elif MUNCH_PART == MUNCH_ON_DESTROYING
yy_deallocate(yy_self, yy_self->yy_widths);
#elif MUNCH_PART == MUNCH_ON_COPYING
yy_to->yy_indentation = yy_from->yy_indentation;
yy_copy_bytes(yy_to->yy_widths, yy_from->yy_widths, yy_from->yy_indentation.yy_depth * sizeof(unsigned));
#elif MUNCH_PART == MUNCH_ON_COMPARING
if (yy_bytes_differ(&yy_one->yy_indentation, &yy_other->yy_indentation, sizeof yy_one->yy_indentation)) return 0;
if (yy_bytes_differ(yy_one->yy_widths, yy_other->yy_widths, yy_one->yy_indentation.yy_depth * sizeof(unsigned)))
    return 0;
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_INDENTATION
/* yy_indent(), <<INDENT>> and <<DEDENT>>. An event is the running of one of those two rules. */

static YY_INLINE int yy_has_event(const yy_scanner *yy_self) {
    const struct yy_indentation *yy_levels = &yy_self->yy_indentation;
    return (yy_levels->yy_overflows | yy_levels->yy_dedents | yy_levels->yy_indents) != 0;
}

static YY_INLINE size_t yy_innermost_width(const yy_scanner *yy_self) {
    return yy_self->yy_indentation.yy_depth > 0 ? yy_self->yy_widths[yy_self->yy_indentation.yy_depth - 1] : 0;
}

#if MUNCH_HEAP
static int yy_make_room_for_level(yy_scanner *yy_self) {
    size_t yy_capacity = 2 * yy_self->yy_width_capacity + 16;
    if (yy_self->yy_indentation.yy_depth == yy_self->yy_width_capacity) {
        yy_self->yy_widths = (unsigned *)yy_grow(yy_self, yy_self->yy_widths, yy_capacity, sizeof(unsigned));
        yy_self->yy_width_capacity = yy_capacity;
    }
    return 1;
}

#define YY_OVERFLOW_EVENT 0 /* there is none */
#else
static int yy_make_room_for_level(yy_scanner *yy_self) {
    if (yy_self->yy_indentation.yy_depth < sizeof yy_self->yy_widths / sizeof *yy_self->yy_widths) return 1;
    yy_self->yy_indentation.yy_overflows = 1;
    return 0;
}

#define YY_OVERFLOW_EVENT YYSPAN_STACK
#endif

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
    while (yy_innermost_width(yy_self) > yy_width) yy_close_level(yy_levels);
    if (yy_width == yy_innermost_width(yy_self)) return 0;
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
    if (yy_levels->yy_overflows > 0) {
        yy_levels->yy_overflows = 0;
        return YY_OVERFLOW_EVENT;
    }
    if (yy_levels->yy_dedents > 0) {
        yy_levels->yy_dedents--;
        return YY_STATE_DEDENT(yy_condition);
    }
    yy_levels->yy_indents--;
    return YY_STATE_INDENT(yy_condition);
}
#else
#define yy_has_event(self) 0
#define yy_close_levels(self) 0
#define yy_next_event(self, condition) 0
#endif
#endif
