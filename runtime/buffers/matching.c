#pragma once
// What yylex calls to get ready, to take a token, and to end an input.
#include "buffers/token.c"
#include "buffers/reject.c"

static YY_INLINE int yy_start_index(const yy_scanner *yy_self) {
    return (YY_SHARED(yy_start) - 1) | yy_if_anchored(yy_self->yy_buffer && yy_self->yy_buffer->yy_at_bol);
}

/* A string has no file, and programs close yyin if it is set. */
static void yy_prepare(yy_scanner *yy_self) {
    YY_BUFFER_STATE yy_buffer = yy_current_buffer(yy_self);
    int yy_has_input = yy_buffer && (!yy_buffer->yy_fill_buffer || yy_buffer->yy_input_file);
    if (YY_SHARED(yy_start) == 0) YY_SHARED(yy_start) = 1;
    yy_default_streams(yy_self);
    if (yy_has_input && (YY_SHARED(yy_init) == YY_STARTING || !yy_buffer->yy_fill_buffer))
        yy_set_input_stream(yy_self, yy_buffer->yy_input_file);
    yy_need_buffer(yy_self);
    *yy_self->yy_limit = '\0';
    YY_SHARED(yy_init) = YY_READY;
}

static YY_INLINE char *yy_take_match(yy_scanner *yy_self, int yy_rule, char *yy_match, char *yy_end) {
    yy_note_match(yy_self, yy_rule, yy_match, yy_end);
    return yy_take_seen(yy_self, yy_rule, yy_match, yy_match, (size_t)(yy_end - yy_match), yy_self->yy_limit);
}
#if MUNCH_INDENTATION

static YY_INLINE int yy_take_event(yy_scanner *yy_self) {
    yy_set_kept_length(yy_self, 0);
    yy_start_token(yy_self);
    yy_find_captures(yy_self, 0, YY_CURSOR, YY_CURSOR, YY_CURSOR, 0);
    yy_cut_token(yy_self, YY_CURSOR, YY_CURSOR);
    return yy_next_event(yy_self, (YY_SHARED(yy_start) - 1) / 2);
}
#else
#define yy_take_event(self) 0
#endif
#if MUNCH_MORE && !MUNCH_ARRAY

/* Emptying a buffer puts two NULs at its start, so the text that yymore() has kept for <<EOF>> moves behind them. */
static void yy_end_stream(yy_scanner *yy_self) {
    size_t yy_size = (size_t)(yy_self->yy_limit - yy_self->yy_token);
    if (yy_size > 0) yy_move_text(yy_self, yy_self->yy_token, 2, yy_size + 2);
    yy_open_stream(yy_self, yy_self->yy_buffer, yy_input_stream(yy_self));
    if (yy_size > 0) yy_point_text_at(yy_self, yy_self->yy_buffer->yy_ch_buf + 2);
}
#else
#define yy_end_stream(self) yy_open_stream(self, (self)->yy_buffer, yy_input_stream(self))
#endif

/* Takes the token at `yy_cursor`, and reads as much input as that needs. Returns the number of its action, or 0 at the
 * end of the input. */
static YY_OUT_OF_LINE int yy_take_by_tables(yy_scanner *yy_self, char *yy_cursor) {
    struct yy_scan yy_scan;
    YY_CURSOR = yy_cursor;
    YY_SHARED(yy_hold_char) = *yy_cursor;
    if (!yy_has_buffer(yy_self)) return 0;
#define MUNCH_PART MUNCH_ON_MATCHING
#include "feature_list.h"
    if (yy_has_event(yy_self)) return yy_take_event(yy_self);
    yy_close_gap(yy_self);
    yy_begin_token(yy_self);
    yy_begin_scan(&yy_scan, yy_start_index(yy_self));
    while (!yy_decide_by_reads(yy_self, &yy_scan)) yy_refill(yy_self);
#define MUNCH_PART MUNCH_ON_MATCHED
#include "feature_list.h"
    if (yy_scan.yy_rule != 0)
        yy_take_match(yy_self, yy_scan.yy_rule, YY_CURSOR, YY_CURSOR + yy_scan.yy_accepted_length);
    yy_set_more(yy_self, 0);
    return yy_scan.yy_rule == 0 && yy_close_levels(yy_self) ? yy_take_event(yy_self) : yy_scan.yy_rule;
}

/* The buffer of a file is emptied, so that the program may point yyin at another and scan on. */
// As in flex, what yymore() keeps outside the buffer, under %array, lasts into the next input.
static void yy_reach_end(yy_scanner *yy_self) {
    if (!yy_self->yy_buffer) yy_need_buffer(yy_self);
    if (yy_self->yy_token == YY_CURSOR) yy_start_token(yy_self);
    yy_cut_token(yy_self, yy_self->yy_token, YY_CURSOR);
    if (yy_self->yy_buffer->yy_fill_buffer) yy_end_stream(yy_self);
    yy_set_more(yy_self, yy_keeps_text_at_end(yy_self));
    yy_set_kept_length(yy_self, 0);
    YY_SHARED(yy_did_buffer_switch_on_eof) = 0;
#define MUNCH_PART MUNCH_ON_ENDING
#include "feature_list.h"
}

static int yy_end_action(yy_scanner *yy_self) {
    int yy_action = YY_STATE_EOF((YY_SHARED(yy_start) - 1) / 2);
    yy_find_captures(yy_self, yy_action, YY_CURSOR, YY_CURSOR, YY_CURSOR, 0);
    yy_trace_action(yy_self, yy_action);
    return yy_action;
}
#if MUNCH_REENTRANT || MUNCH_CLASS

/* gcc would expand a memset of this size to a string instruction, which is slow to start. */
static YY_INLINE void yy_clear_scanner(yy_scanner *yy_self) {
    volatile size_t yy_size = sizeof *yy_self;
    memset((void *)yy_self, 0, yy_size);
}
#endif

/* With those that are set aside. */
static YY_INLINE void yy_free_buffers(yy_scanner *yy_self) {
    yy_free_buffer(yy_self, yy_current_buffer(yy_self));
    while (YY_SHARED(yy_buffer_stack) && YY_SHARED(yy_buffer_stack_top) > 0) {
        yy_self->yy_buffer = YY_SHARED(yy_buffer_stack)[--YY_SHARED(yy_buffer_stack_top)];
        yy_free_buffer(yy_self, yy_self->yy_buffer);
    }
}

/* Frees all that a scanner holds but its buffers. */
static YY_INLINE void yy_release_scanner(yy_scanner *yy_self) {
    if (!YY_IS_IN_FIRST_SLOT) yy_deallocate(yy_self, YY_SHARED(yy_buffer_stack));
#define MUNCH_PART MUNCH_ON_DESTROYING
#include "feature_list.h"
}
