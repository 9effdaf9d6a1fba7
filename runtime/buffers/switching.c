#pragma once
/* Making, changing and freeing buffers. The current one is at the top of a stack. */
#include "buffers/notes.c"
#include "buffers/array.c"
#include "buffers/bom.c"
#include "buffers/queue.c"

#define YY_TOP_SLOT YY_SHARED(yy_buffer_stack)[YY_SHARED(yy_buffer_stack_top)]

/* The first slot spares each new scanner an allocation. A spec that names the stack may free it. */
#if MUNCH_NAMES_BUFFER_STACK
#define YY_USES_FIRST_SLOT 0
#else
#define YY_USES_FIRST_SLOT (!YY_SMALL)
#endif
#define YY_IS_IN_FIRST_SLOT (YY_USES_FIRST_SLOT && YY_SHARED(yy_buffer_stack) == &yy_self->yy_first_slot)

static YY_OUT_OF_LINE void yy_grow_stack(yy_scanner *yy_self) {
    size_t yy_most = YY_SHARED(yy_buffer_stack) ? 2 * YY_SHARED(yy_buffer_stack_max) + 6 : 8;
    int yy_is_inside = YY_IS_IN_FIRST_SLOT;
    size_t yy_used = YY_SHARED(yy_buffer_stack) ? YY_SHARED(yy_buffer_stack_max) : 0;
    YY_BUFFER_STATE *yy_slots = (YY_BUFFER_STATE *)yy_grow(yy_self, yy_is_inside ? NULL : YY_SHARED(yy_buffer_stack),
                                                           yy_most, sizeof(YY_BUFFER_STATE));
    for (; yy_used < yy_most; yy_used++) yy_slots[yy_used] = NULL;
    if (yy_is_inside) yy_slots[0] = yy_self->yy_first_slot;
    YY_SHARED(yy_buffer_stack) = yy_slots;
    YY_SHARED(yy_buffer_stack_max) = yy_most;
}

/* Makes sure of the top slot, or of that and the next. */
static YY_INLINE void yy_reserve_slots(yy_scanner *yy_self, size_t yy_count) {
    if (YY_USES_FIRST_SLOT && !YY_SHARED(yy_buffer_stack)) {
        yy_self->yy_first_slot = NULL;
        YY_SHARED(yy_buffer_stack) = &yy_self->yy_first_slot;
        YY_SHARED(yy_buffer_stack_max) = 1;
    }
    if (!YY_SHARED(yy_buffer_stack) || YY_SHARED(yy_buffer_stack_top) + yy_count > YY_SHARED(yy_buffer_stack_max))
        yy_grow_stack(yy_self);
}

/* Takes up the current buffer where it was left. Without one, the scanner has an empty text. */
static void yy_enter_buffer(yy_scanner *yy_self) {
    YY_BUFFER_STATE yy_buffer = yy_self->yy_buffer = yy_current_buffer(yy_self);
    char *yy_cursor = yy_self->yy_limit = yy_self->yy_no_text;
    if (yy_buffer) {
        yy_cursor = yy_buffer->yy_buf_pos;
        yy_self->yy_limit = yy_end_of(yy_buffer, yy_buffer->yy_n_chars);
        YY_SHARED(yy_n_chars) = yy_buffer->yy_n_chars;
        yy_point_text_at(yy_self, yy_cursor);
        yy_set_input_stream(yy_self, yy_buffer->yy_input_file);
    }
    yy_self->yy_token = YY_CURSOR = yy_cursor;
    YY_SHARED(yy_hold_char) = *yy_cursor;
    if (YY_SHARED(yy_init) != YY_NOT_STARTED) YY_SHARED(yy_init) = yy_buffer ? YY_READY : YY_NOT_READY;
#define MUNCH_PART MUNCH_ON_ENTERING
#include "feature_list.h"
}

/* The program has given up an input before its end. */
static YY_INLINE void yy_forget_input(yy_scanner *yy_self YY_UNUSED) {
#define MUNCH_PART MUNCH_ON_NEW_INPUT
#include "feature_list.h"
}

/* Makes another buffer current, in the top slot or in a new one above it. */
static void yy_replace_buffer(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer, int yy_keeps_old) {
    YY_BUFFER_STATE yy_old = yy_current_buffer(yy_self);
    yy_reserve_slots(yy_self, yy_old && yy_keeps_old ? 2 : 1);
    if (yy_old && yy_old == yy_self->yy_buffer) {
        *YY_CURSOR = YY_SHARED(yy_hold_char);
        yy_old->yy_buf_pos = YY_CURSOR;
        yy_old->yy_n_chars = YY_SHARED(yy_n_chars);
#define MUNCH_PART MUNCH_ON_LEAVING
#include "feature_list.h"
    }
    YY_SHARED(yy_buffer_stack_top) += yy_old && yy_keeps_old;
    YY_TOP_SLOT = yy_buffer;
    yy_enter_buffer(yy_self);
    YY_SHARED(yy_did_buffer_switch_on_eof) = 1;
}

static YY_INLINE void yy_change_buffer(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    if (yy_buffer != yy_current_buffer(yy_self)) yy_replace_buffer(yy_self, yy_buffer, 0);
}

/* Goes back to the buffer under the one that was just deleted. */
static YY_INLINE void yy_unstack_buffer(yy_scanner *yy_self) {
    if (YY_SHARED(yy_buffer_stack_top) == 0) return;
    YY_SHARED(yy_buffer_stack_top)--;
    yy_enter_buffer(yy_self);
    YY_SHARED(yy_did_buffer_switch_on_eof) = 1;
}

static void yy_empty_buffer(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    if (!yy_buffer) return;
    yy_set_size(yy_buffer, 0);
    yy_buffer->yy_buf_pos = yy_buffer->yy_ch_buf;
    yy_buffer->yy_at_bol = 1;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    yy_discard_notes(yy_self, yy_buffer);
    if (yy_buffer == yy_current_buffer(yy_self) || yy_buffer == yy_self->yy_buffer) yy_enter_buffer(yy_self);
}

#if MUNCH_BOM || MUNCH_INDENTATION || MUNCH_COLUMNS
/* A program may point yyin at another file, and tell the scanner nothing. */
static int yy_starts_input(yy_scanner *yy_self) {
    int yy_is_other = yy_self->yy_buffer->yy_input_file != yy_input_stream(yy_self);
    if (yy_is_other) yy_forget_input(yy_self);
    return yy_is_other || yy_self->yy_buffer->yy_buffer_status == YY_BUFFER_NEW;
}

/* It may then flush the buffer, which would point yyin back. */
static void yy_flush(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    int yy_is_current = yy_buffer && yy_buffer == yy_self->yy_buffer;
    if (yy_is_current && yy_buffer->yy_fill_buffer) yy_buffer->yy_input_file = yy_input_stream(yy_self);
    yy_empty_buffer(yy_self, yy_buffer);
    if (yy_is_current) yy_forget_input(yy_self);
}
#else
#define yy_starts_input(self) ((self)->yy_buffer->yy_buffer_status == YY_BUFFER_NEW)
#define yy_flush yy_empty_buffer
#endif

static void yy_open_stream(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer, MUNCH_STREAM *yy_file) {
    yy_attach_stream(yy_buffer, yy_file);
    if (yy_buffer != yy_current_buffer(yy_self)) yy_buffer->yy_bs_lineno = 1;
    if (yy_buffer != yy_current_buffer(yy_self)) yy_buffer->yy_bs_column = 0;
    yy_empty_buffer(yy_self, yy_buffer);
}

/* Returns NULL, and frees a text that is ours, if there is no memory. */
// With a memset, compilers would turn the allocation into a calloc, which is slower.
static YY_BUFFER_STATE yy_new_buffer_over(yy_scanner *yy_self, char *yy_text, size_t yy_size, int yy_is_ours) {
    YY_BUFFER_STATE yy_buffer = yy_text ? (YY_BUFFER_STATE)yy_reallocate(yy_self, NULL, sizeof *yy_buffer) : NULL;
    if (!yy_buffer && yy_is_ours) yy_deallocate(yy_self, yy_text);
    if (!yy_buffer) return NULL;
    yy_buffer->yy_input_file = NULL;
    yy_buffer->yy_ch_buf = yy_buffer->yy_buf_pos = yy_text;
    yy_buffer->yy_buf_size = yy_size < YY_LARGEST_INT ? (int)yy_size : YY_LARGEST_INT;
    yy_buffer->yy_is_our_buffer = yy_is_ours;
    yy_buffer->yy_is_interactive = yy_buffer->yy_bs_column = yy_buffer->yy_fill_buffer = 0;
    yy_buffer->yy_buffer_status = YY_BUFFER_NEW;
    yy_buffer->yy_at_bol = yy_buffer->yy_bs_lineno = 1;
    yy_set_size(yy_buffer, yy_size);
    return yy_buffer;
}

static YY_BUFFER_STATE yy_new_stream_buffer(yy_scanner *yy_self, MUNCH_STREAM *yy_file, int yy_size) {
    size_t yy_capacity = yy_size > 0 ? (size_t)yy_size : 1;
    YY_BUFFER_STATE yy_buffer;
    /* Pushing the new buffer then cannot fail, which would leave it with no owner. */
    if (yy_current_buffer(yy_self)) yy_reserve_slots(yy_self, 2);
    yy_buffer = yy_new_buffer_over(yy_self, (char *)yy_reallocate(yy_self, NULL, yy_capacity + 2), yy_capacity, 1);
    if (!yy_buffer) yy_stop_for(yy_self, YY_FAULT_NEW_BUFFER);
    yy_open_stream(yy_self, yy_buffer, yy_file);
    return yy_buffer;
}

/* A program may change the current buffer, or the size of its text, by hand. */
static YY_INLINE int yy_has_buffer(yy_scanner *yy_self) {
    if (YY_UNLIKELY(yy_self->yy_buffer != yy_current_buffer(yy_self))) yy_enter_buffer(yy_self);
    if (yy_self->yy_buffer) yy_self->yy_limit = yy_end_of(yy_self->yy_buffer, YY_SHARED(yy_n_chars));
    return yy_self->yy_buffer != NULL;
}

static YY_UNUSED void yy_need_buffer(yy_scanner *yy_self) {
    YY_BUFFER_STATE *yy_slot;
    if (yy_has_buffer(yy_self)) return;
    yy_reserve_slots(yy_self, 1);
    yy_slot = &YY_TOP_SLOT;
    *yy_slot = yy_make_usual_buffer(yy_self);
    yy_enter_buffer(yy_self);
}

static YY_INLINE void yy_restart_on(yy_scanner *yy_self, MUNCH_STREAM *yy_file) {
    yy_need_buffer(yy_self);
    yy_open_stream(yy_self, yy_self->yy_buffer, yy_file);
    yy_forget_input(yy_self);
}

/* A deleted buffer may be in other slots too, which are left empty: pushing what yy_scan_string() returns puts it both
 * on the stack and above it. For the current buffer only the nearest slots are searched, so that popping takes constant
 * time. */
static void yy_free_buffer(yy_scanner *yy_self, YY_BUFFER_STATE yy_buffer) {
    size_t yy_slot = YY_SHARED(yy_buffer_stack) ? YY_SHARED(yy_buffer_stack_top) + 1 : 0;
    size_t yy_lowest = yy_buffer == yy_self->yy_buffer && yy_slot > 64 ? yy_slot - 64 : 0;
    if (!yy_buffer) return;
    while (yy_slot-- > yy_lowest)
        if (YY_SHARED(yy_buffer_stack)[yy_slot] == yy_buffer) YY_SHARED(yy_buffer_stack)[yy_slot] = NULL;
    if (yy_buffer == yy_self->yy_buffer) {
        if (yy_buffer->yy_is_our_buffer) yy_point_text_at(yy_self, yy_self->yy_no_text);
        yy_enter_buffer(yy_self);
        if (YY_SHARED(yy_buffer_stack_top) == 0) yy_forget_input(yy_self);
    }
    yy_discard_notes(yy_self, yy_buffer);
    if (yy_buffer->yy_is_our_buffer) yy_deallocate(yy_self, yy_buffer->yy_ch_buf);
    yy_deallocate(yy_self, yy_buffer);
}
#if !MUNCH_CLASS

/* Buffers for text in memory. These return 0 if there is no memory for one. */
static YY_INLINE int yy_scan_in_place(yy_scanner *yy_self, char *yy_text, size_t yy_size, int yy_is_ours) {
    YY_BUFFER_STATE yy_buffer = yy_new_buffer_over(yy_self, yy_text, yy_size, yy_is_ours);
    if (!yy_buffer) return 0;
    yy_replace_buffer(yy_self, yy_buffer, 0);
    yy_pass_mark_in_string(yy_self);
    return 1;
}

static YY_INLINE int yy_scan_copy(yy_scanner *yy_self, const char *yy_text, size_t yy_size) {
    char *yy_copy = (char *)yy_reallocate(yy_self, NULL, yy_size + 2);
    if (yy_copy && yy_size > 0) memcpy(yy_copy, yy_text, yy_size);
    return yy_scan_in_place(yy_self, yy_copy, yy_size, 1);
}
#endif
