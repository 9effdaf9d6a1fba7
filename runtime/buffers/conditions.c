// %option stack, in flex's variables. As in flex, only the end of the scanner empties it.
#if MUNCH_PART == MUNCH_ON_DESTROYING
yy_deallocate(yy_self, YY_SHARED(yy_start_stack));
#elif MUNCH_PART == MUNCH_ON_RESETTING
YY_OWN(yy_start_stack) = NULL;
YY_OWN(yy_start_stack_ptr) = YY_OWN(yy_start_stack_depth) = 0;
#elif MUNCH_PART == MUNCH_CODE
#pragma once
/* The stack of start conditions. Pushing and popping return 0 if they fail. */
#include "buffers/state.c"

#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif

static YY_UNUSED int yy_push_condition(yy_scanner *yy_self, int yy_condition) {
    if (YY_SHARED(yy_start_stack_ptr) >= YY_SHARED(yy_start_stack_depth)) {
        size_t yy_depth = 2 * (size_t)YY_SHARED(yy_start_stack_depth) + YY_START_STACK_INCR;
        void *yy_stack = yy_depth <= YY_LARGEST_INT / sizeof(int)
                             ? yy_reallocate(yy_self, YY_SHARED(yy_start_stack), yy_depth * sizeof(int))
                             : NULL;
        if (!yy_stack) return 0;
        YY_SHARED(yy_start_stack) = (int *)yy_stack;
        YY_SHARED(yy_start_stack_depth) = (int)yy_depth;
    }
    YY_SHARED(yy_start_stack)[YY_SHARED(yy_start_stack_ptr)++] = (YY_SHARED(yy_start) - 1) / 2;
    YY_SHARED(yy_start) = 1 + 2 * yy_condition;
    return 1;
}

static YY_INLINE int yy_top_condition(const yy_scanner *yy_self) {
    if (YY_SHARED(yy_start_stack_ptr) <= 0) return (YY_SHARED(yy_start) - 1) / 2;
    return YY_SHARED(yy_start_stack)[YY_SHARED(yy_start_stack_ptr) - 1];
}

static YY_INLINE int yy_pop_condition(yy_scanner *yy_self) {
    if (YY_SHARED(yy_start_stack_ptr) <= 0) return 0;
    YY_SHARED(yy_start) = 1 + 2 * yy_top_condition(yy_self);
    YY_SHARED(yy_start_stack_ptr)--;
    return 1;
}
#endif
