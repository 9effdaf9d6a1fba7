// REJECT. The match is noted anew for each token, so no event touches it.
//
// The tokens that were skipped on the way to a match have been counted. So the cursor comes to the match before an
// allocation can fail, and a second try starts there.
#if MUNCH_PART == MUNCH_TYPES
enum { YY_FAULT_REJECTION = 5 };

/* The match that an action may reject. An action may also change its text, so this has a copy. */
struct yy_rejection {
    int yy_start_index, yy_rule, yy_has_path;
    size_t yy_length; /* with its trailing context */
    char *yy_copy;
    size_t yy_copied, yy_copy_capacity;
    MUNCH_STATE_TYPE *yy_path; /* the state after each byte, once the match has been rejected */
    size_t yy_path_capacity;
};
#elif MUNCH_PART == MUNCH_MEMBERS
struct yy_rejection yy_rejection;
#elif MUNCH_PART == MUNCH_FAULTS
YY_REPORT(REJECTION, "REJECT has no other match to take")
#elif MUNCH_PART == MUNCH_ON_DESTROYING
yy_deallocate(yy_self, yy_self->yy_rejection.yy_copy);
yy_deallocate(yy_self, yy_self->yy_rejection.yy_path);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_REJECT
/* REJECT. Scanning keeps no record of its states: a match is read again when it is rejected. */
#include "buffers/token.c"
#include MUNCH_GENERATED(rejecting_rules)
#include MUNCH_GENERATED(rule_lists)

/* The copy has the character after the match too, for lookahead. */
static void yy_copy_match(yy_scanner *yy_self, int yy_rule, char *yy_match, size_t yy_length) {
    struct yy_rejection *yy_match_at_hand = &yy_self->yy_rejection;
    size_t yy_left = (size_t)(yy_self->yy_limit - yy_match);
    size_t yy_size = yy_left > yy_length + 4 ? yy_length + 4 : yy_left;
    if (yy_size > yy_match_at_hand->yy_copy_capacity) {
        YY_SHARED(yy_hold_char) = *(YY_CURSOR = yy_match);
        yy_match_at_hand->yy_copy = (char *)yy_grow(yy_self, yy_match_at_hand->yy_copy, 2 * yy_size + 64, 1);
        yy_match_at_hand->yy_copy_capacity = 2 * yy_size + 64;
    }
    memcpy(yy_match_at_hand->yy_copy, yy_match, yy_size);
    yy_match_at_hand->yy_copied = yy_size;
    yy_match_at_hand->yy_start_index = yy_start_index(yy_self);
    yy_match_at_hand->yy_rule = yy_rule;
    yy_match_at_hand->yy_length = yy_length;
    yy_match_at_hand->yy_has_path = 0;
}

static YY_INLINE void yy_note_match(yy_scanner *yy_self, int yy_rule, char *yy_match, const char *yy_end) {
    if (yy_may_reject[yy_rule]) yy_copy_match(yy_self, yy_rule, yy_match, (size_t)(yy_end - yy_match));
}

static void yy_trace_path(yy_scanner *yy_self, struct yy_rejection *yy_match) {
    const char *yy_text = yy_match->yy_copy;
    size_t yy_index;
    if (yy_match->yy_length >= yy_match->yy_path_capacity) {
        yy_match->yy_path = (MUNCH_STATE_TYPE *)yy_grow(yy_self, yy_match->yy_path, yy_match->yy_copy_capacity + 1,
                                                        sizeof *yy_match->yy_path);
        yy_match->yy_path_capacity = yy_match->yy_copy_capacity + 1;
    }
    yy_match->yy_path[0] = yy_start_states[yy_match->yy_start_index];
    for (yy_index = 0; yy_index < yy_match->yy_length; yy_index++)
        yy_match->yy_path[yy_index + 1] = (MUNCH_STATE_TYPE)yy_next_state(
            yy_match->yy_path[yy_index], yy_symbol_at(yy_text, yy_text + yy_index, yy_text + yy_match->yy_copied));
    yy_match->yy_has_path = 1;
}

/* Finds a later rule that matches as much, or else a shorter match. Returns 0 if there is none. */
static int yy_find_next_best(struct yy_rejection *yy_match) {
    for (; yy_match->yy_length > 0; yy_match->yy_length--, yy_match->yy_rule = 0) {
        size_t yy_index = yy_rule_list_of_state[yy_match->yy_path[yy_match->yy_length]];
        int yy_rule;
        for (; (yy_rule = (int)yy_rule_lists[yy_index]) != 0; yy_index++)
            if (yy_rule > yy_match->yy_rule && yy_lookahead_holds(yy_rule, yy_match->yy_copy + yy_match->yy_length,
                                                                  yy_match->yy_copy + yy_match->yy_copied))
                return yy_match->yy_rule = yy_rule;
    }
    return 0;
}

static YY_UNUSED int yy_reject_match(yy_scanner *yy_self) {
    struct yy_rejection *yy_match = &yy_self->yy_rejection;
    char *yy_text = yy_match_of(yy_self);
    if (yy_self->yy_limit - yy_text < (yy_ptrdiff_t)yy_match->yy_length || !yy_self->yy_buffer)
        yy_stop_for(yy_self, YY_FAULT_REJECTION);
    yy_move_cursor(yy_self, yy_text);
    if (!yy_match->yy_has_path && yy_match->yy_length > 0) yy_trace_path(yy_self, yy_match);
    if (!yy_find_next_best(yy_match)) yy_stop_for(yy_self, YY_FAULT_REJECTION);
    yy_take_seen(yy_self, yy_match->yy_rule, yy_text, yy_match->yy_copy, yy_match->yy_length,
                 yy_match->yy_copy + yy_match->yy_copied);
    return yy_match->yy_rule;
}
#else
#define yy_note_match(self, rule, match, end) ((void)0)
#endif
#endif
