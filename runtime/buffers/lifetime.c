#pragma once
#include "buffers/matching.c"

#if MUNCH_STACK
#include "buffers/conditions.c"
#else
#include "buffers/no_conditions.h"
#endif
#if MUNCH_REENTRANT || MUNCH_CLASS

/* gcc would expand a memset of this size to a string instruction, which is slow to start. */
static YY_INLINE void yy_clear_scanner(yy_scanner *yy_self) {
    volatile size_t yy_size = sizeof *yy_self;
    memset((void *)yy_self, 0, yy_size);
}
#endif

/* Frees all that a scanner holds, with the buffers that are set aside. */
static YY_INLINE void yy_free_scanner(yy_scanner *yy_self) {
    yy_free_buffer(yy_self, yy_current_buffer(yy_self));
    while (YY_SHARED(yy_buffer_stack) && YY_SHARED(yy_buffer_stack_top) > 0) {
        yy_self->yy_buffer = YY_SHARED(yy_buffer_stack)[--YY_SHARED(yy_buffer_stack_top)];
        yy_free_buffer(yy_self, yy_self->yy_buffer);
    }
    if (!YY_IS_IN_FIRST_SLOT) yy_deallocate(yy_self, YY_SHARED(yy_buffer_stack));
    YY_SHARED(yy_buffer_stack) = NULL;
    YY_SHARED(yy_buffer_stack_max) = 0;
    yy_free_conditions(yy_self);
    yy_free_rejection(yy_self);
    yy_free_failures(yy_self);
    yy_free_levels(yy_self);
    yy_free_queue(yy_self);
}
