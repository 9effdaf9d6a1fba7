#pragma once
// What yylex calls to get ready, to take a token, and to end an input.
#include "buffers/reading.c"
#include "buffers/token.c"

#if MUNCH_REJECT
#include "buffers/reject.c"
#else
#include "buffers/no_reject.h"
#endif
#if MUNCH_INDENTATION
#include "buffers/levels.c"
#else
#include "buffers/no_levels.h"
#endif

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

/* Takes the token at `yy_cursor`, and reads as much input as that needs. Returns the number of its action, or 0 at the
 * end of the input. */
static YY_OUT_OF_LINE int yy_take_by_tables(yy_scanner *yy_self, char *yy_cursor) {
    struct yy_scan yy_scan;
    YY_CURSOR = yy_cursor;
    YY_SHARED(yy_hold_char) = *yy_cursor;
    if (!yy_has_buffer(yy_self)) return 0;
    if (!yy_has_transitions()) yy_stop_for(yy_self, YY_FAULT_NO_TABLES);
    if (yy_has_event(yy_self)) return yy_take_event(yy_self);
    yy_close_gap(yy_self);
    yy_begin_token(yy_self);
    yy_begin_scan(&yy_scan, yy_start_index(yy_self));
    while (!yy_decide_match(yy_self, &yy_scan, YY_CURSOR, yy_has_all_text(yy_self))) yy_refill(yy_self);
    yy_set_more(yy_self, 0);
    if (yy_scan.yy_rule == 0) return yy_close_levels(yy_self) ? yy_take_event(yy_self) : 0;
    yy_take_match(yy_self, yy_scan.yy_rule, YY_CURSOR, YY_CURSOR + yy_scan.yy_accepted_length);
    return yy_scan.yy_rule;
}

/* The buffer of a file is emptied, so that the program may point yyin at another and scan on. */
// As in flex, what yymore() keeps outside the buffer, under %array, lasts into the next input.
static void yy_reach_end(yy_scanner *yy_self) {
    yy_need_buffer(yy_self);
    if (yy_self->yy_token == YY_CURSOR) yy_begin_place(yy_self);
    yy_cut_token(yy_self, yy_self->yy_token, YY_CURSOR);
    if (yy_self->yy_buffer->yy_fill_buffer) yy_open_stream(yy_self, yy_self->yy_buffer, yy_input_stream(yy_self));
    yy_set_more(yy_self, YY_HAS_ARRAY && yy_kept_length(yy_self) > 0);
    yy_set_kept_length(yy_self, 0);
    YY_SHARED(yy_did_buffer_switch_on_eof) = 0;
}

static int yy_end_action(yy_scanner *yy_self) {
    int yy_action = YY_STATE_EOF((YY_SHARED(yy_start) - 1) / 2);
    yy_find_captures(yy_self, yy_action, YY_CURSOR, YY_CURSOR, YY_CURSOR, 0);
    yy_trace_action(yy_self, yy_action);
    return yy_action;
}
