#pragma once
/* Longest match by the tables. This engine takes every case, and can stop and go on anywhere. */
#include "engine/scan.h"
#include "engine/tables.c"
#include "engine/text.c"
#include "features/lookahead.c"

static YY_INLINE unsigned yy_next_state(unsigned yy_state, unsigned yy_symbol MUNCH_TAKE_SELF) {
    return yy_transition(yy_state, yy_class_of_byte[yy_symbol]);
}

/* `yy_start_index` is twice the start condition, plus one at the start of a line. */
static YY_INLINE void yy_begin_scan(struct yy_scan *yy_scan, int yy_start_index MUNCH_TAKE_SELF) {
    yy_scan->yy_state = yy_scan->yy_accepted_state = yy_start_states[yy_start_index];
    yy_scan->yy_rule = 0;
    yy_scan->yy_length = yy_scan->yy_accepted_length = 0;
}

/* Notes the rule of the state that the scan has reached, if it has one. */
static YY_INLINE void yy_note_rule(struct yy_scan *yy_scan, const char *yy_text, const char *yy_limit MUNCH_TAKE_SELF) {
    int yy_rule = yy_rule_before(yy_scan->yy_state, yy_text + yy_scan->yy_length, yy_limit MUNCH_PASS_SELF);
    if (yy_rule == 0) return;
    yy_scan->yy_rule = yy_rule;
    yy_scan->yy_accepted_state = yy_scan->yy_state;
    yy_scan->yy_accepted_length = yy_scan->yy_length;
}

/* Reads on up to `yy_stop`. Returns 0 if the automaton dies on the way. */
static YY_INLINE int yy_scan_on(struct yy_scan *yy_scan, const char *yy_text, const char *yy_stop,
                                const char *yy_limit MUNCH_TAKE_SELF) {
    for (; yy_text + yy_scan->yy_length < yy_stop; yy_scan->yy_length++) {
        unsigned yy_symbol = yy_symbol_at(yy_text, yy_text + yy_scan->yy_length, yy_limit);
        unsigned yy_next = yy_next_state(yy_scan->yy_state, yy_symbol MUNCH_PASS_SELF);
        if (YY_SKIPS_LOOPS && yy_next == yy_scan->yy_state) continue;
        yy_note_rule(yy_scan, yy_text, yy_limit MUNCH_PASS_SELF);
        if (yy_next == 0) return 0;
        yy_scan->yy_state = yy_next;
    }
    return 1;
}
#if !MUNCH_IN_GENERATOR

/* An interactive scanner must not wait for input that cannot change its match. */
static YY_INLINE int yy_is_final(unsigned yy_state) { return yy_final_states[yy_state / 8] >> yy_state % 8 & 1; }
#endif
