// The guard that keeps longest match linear.
//
// Each buffer has failures of its own, or switching between two could make time quadratic. They go with its notes when
// it gets a new input. To forget them costs only time, so a failed allocation does no harm.
#if MUNCH_PART == MUNCH_TYPES

/* The states that are known to fail, and their copy that walks along with a scan. */
struct yy_failures {
    MUNCH_PTRDIFF yy_ahead; /* the bytes from the anchor to the limit */
    size_t yy_waste, yy_walking_count;
    MUNCH_STATE_TYPE yy_states[MUNCH_MOST_FAILURES], yy_walking[MUNCH_MOST_FAILURES];
    unsigned char yy_is_listed[MUNCH_STATE_COUNT / 8 + 1];
};
#elif MUNCH_PART == MUNCH_MEMBERS
size_t yy_failure_count;
#elif MUNCH_PART == MUNCH_BULK
struct yy_failures yy_failures;
#elif MUNCH_PART == MUNCH_NOTED
const char *yy_cursor, *yy_limit; /* where the buffer was left */
size_t yy_failure_count;
#elif MUNCH_PART == MUNCH_ON_LEAVING
if (yy_self->yy_notes) yy_self->yy_notes->yy_cursor = YY_CURSOR;
if (yy_self->yy_notes) yy_self->yy_notes->yy_limit = yy_self->yy_limit;
if (yy_self->yy_notes) yy_self->yy_notes->yy_failure_count = yy_self->yy_failure_count;
#elif MUNCH_PART == MUNCH_ON_ENTERING
yy_self->yy_failure_count = yy_recall_failures(yy_self, yy_self->yy_notes);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#include "engine/scan.c"
#if MUNCH_FAILURES
/* Keeps longest match linear.
 *
 * A scan that reads far past its last accepting state shows that this state leads nowhere from that place. Such failed
 * states are kept as a set that holds at one place, the anchor. A later scan steps the set along with it, and stops as
 * soon as its own state is a member. So no state fails twice at one place (Reps, "Maximal-munch tokenization in linear
 * time", 1998). */
#include "engine/direct.h"

#define yy_knows_failures(self) ((self)->yy_failure_count > 0)
#define yy_forget_failures(self) ((void)((self)->yy_failure_count = 0))
#if MUNCH_HEAP
#define yy_failures_of(self) ((struct yy_failures *)(void *)(self)->yy_notes)
#define yy_make_failures(self) (&yy_need_notes(self)->yy_failures)
#else
#define yy_failures_of(self) (&(self)->yy_failures)
#define yy_make_failures(self) yy_failures_of(self)
#endif

/* Steps a set, which loses its dead and repeated states. Returns the new count. */
static size_t yy_step_set(unsigned char *yy_is_listed, MUNCH_STATE_TYPE *yy_states, size_t yy_count,
                          unsigned yy_symbol MUNCH_TAKE_SELF) {
    size_t yy_index, yy_kept = 0;
    for (yy_index = 0; yy_index < yy_count; yy_index++) {
        unsigned yy_state = yy_next_state(yy_states[yy_index], yy_symbol MUNCH_PASS_SELF);
        if (yy_state != 0 && !(yy_is_listed[yy_state / 8] >> yy_state % 8 & 1)) {
            yy_is_listed[yy_state / 8] |= (unsigned char)(1 << yy_state % 8);
            yy_states[yy_kept++] = (MUNCH_STATE_TYPE)yy_state;
        }
    }
    for (yy_index = 0; yy_index < yy_kept; yy_index++) yy_is_listed[yy_states[yy_index] / 8] = 0;
    return yy_kept;
}

static int yy_set_has(const MUNCH_STATE_TYPE *yy_states, size_t yy_count, unsigned yy_state) {
    while (yy_count > 0 && yy_states[yy_count - 1] != yy_state) yy_count--;
    return yy_count > 0;
}

/* The anchor is never left behind the cursor, since an action may change the text there. If the program has moved the
 * cursor past it by hand, the failures are forgotten. */
static void yy_move_anchor(yy_scanner *yy_self, const char *yy_cursor, const char *yy_place) {
    struct yy_failures *yy_failed = yy_failures_of(yy_self);
    const char *yy_limit = yy_self->yy_limit;
    if (yy_knows_failures(yy_self) && yy_failed->yy_ahead > yy_limit - yy_cursor) yy_forget_failures(yy_self);
    for (; yy_knows_failures(yy_self) && yy_failed->yy_ahead > yy_limit - yy_place; yy_failed->yy_ahead--)
        yy_self->yy_failure_count =
            yy_step_set(yy_failed->yy_is_listed, yy_failed->yy_states, yy_self->yy_failure_count,
                        yy_symbol_at(yy_cursor, yy_limit - yy_failed->yy_ahead, yy_limit) MUNCH_PASS_SELF);
}

/* The anchor passes a whole character, since its later bytes would be invalid by themselves. */
static YY_INLINE void yy_move_anchor_past(yy_scanner *yy_self, const char *yy_at) {
    int yy_length = yy_character_length(yy_at, yy_self->yy_limit);
    if (yy_length < 0) yy_forget_failures(yy_self);
    yy_move_anchor(yy_self, yy_at, yy_at + (yy_length > 1 ? yy_length : 1));
}

static YY_INLINE void yy_move_limit_by(yy_scanner *yy_self, MUNCH_PTRDIFF yy_distance) {
    if (yy_knows_failures(yy_self)) yy_failures_of(yy_self)->yy_ahead += yy_distance;
}

/* Has the scan, which has just read the byte at `yy_at`, come to a failed state? */
static int yy_has_failed(yy_scanner *yy_self, const char *yy_text, const char *yy_at, unsigned yy_state) {
    struct yy_failures *yy_failed = yy_failures_of(yy_self);
    size_t yy_index;
    if (yy_self->yy_limit - yy_at > yy_failed->yy_ahead) return 0;
    if (yy_self->yy_limit - yy_at == yy_failed->yy_ahead) {
        yy_failed->yy_walking_count = yy_self->yy_failure_count;
        for (yy_index = 0; yy_index < yy_self->yy_failure_count; yy_index++)
            yy_failed->yy_walking[yy_index] = yy_failed->yy_states[yy_index];
    }
    yy_failed->yy_walking_count =
        yy_step_set(yy_failed->yy_is_listed, yy_failed->yy_walking, yy_failed->yy_walking_count,
                    yy_symbol_at(yy_text, yy_at, yy_self->yy_limit) MUNCH_PASS_SELF);
    return yy_set_has(yy_failed->yy_walking, yy_failed->yy_walking_count, yy_state);
}

/* As yy_scan_on, but a failed state counts as dead. */
static YY_INLINE int yy_scan_warily(yy_scanner *yy_self, struct yy_scan *yy_scan, const char *yy_text,
                                    const char *yy_stop) {
    const char *yy_at = yy_text + yy_scan->yy_length;
    if (yy_knows_failures(yy_self)) yy_move_anchor(yy_self, yy_text, yy_text);
    for (; yy_at < yy_stop; yy_at = yy_text + yy_scan->yy_length) {
        int yy_is_wary = yy_knows_failures(yy_self);
        if (!yy_scan_on(yy_scan, yy_text, yy_is_wary ? yy_at + 1 : yy_stop, yy_self->yy_limit MUNCH_PASS_SELF) ||
            (yy_is_wary && yy_has_failed(yy_self, yy_text, yy_at, yy_scan->yy_state)))
            return 0;
    }
    return 1;
}

static void yy_start_failures(yy_scanner *yy_self, const char *yy_anchor, unsigned yy_state) {
    struct yy_failures *yy_failed = yy_make_failures(yy_self);
    size_t yy_index;
    for (yy_index = 0; yy_index <= MUNCH_STATE_COUNT / 8; yy_index++) yy_failed->yy_is_listed[yy_index] = 0;
    yy_self->yy_failure_count = 1;
    yy_failed->yy_states[0] = (MUNCH_STATE_TYPE)yy_state;
    yy_failed->yy_ahead = yy_self->yy_limit - yy_anchor;
    yy_failed->yy_waste = 0;
}

/* Records that a scan in this state at `yy_end` read on so far in vain. In text that is scanned again, the anchor lies
 * ahead. It is given up once the scans that end before it have cost more than it would take to learn its set again. */
static YY_OUT_OF_LINE void yy_add_failure(yy_scanner *yy_self, const char *yy_text, const char *yy_end,
                                          unsigned yy_state, size_t yy_overrun) {
    struct yy_failures *yy_failed = yy_failures_of(yy_self);
    const char *yy_at = yy_end, *yy_limit = yy_self->yy_limit;
    size_t yy_count = yy_self->yy_failure_count;
    unsigned yy_later = yy_state;
    int yy_has_set = yy_count > 0 && yy_failed->yy_ahead >= 0;
    for (; yy_has_set && yy_later != 0 && yy_limit - yy_at > yy_failed->yy_ahead; yy_at++)
        yy_later = yy_next_state(yy_later, yy_symbol_at(yy_text, yy_at, yy_limit) MUNCH_PASS_SELF);
    if (!yy_has_set || (yy_later == 0 && (yy_failed->yy_waste += yy_overrun) > (size_t)yy_failed->yy_ahead))
        yy_start_failures(yy_self, yy_end, yy_state);
    else if (yy_later != 0 && yy_count < MUNCH_MOST_FAILURES && !yy_set_has(yy_failed->yy_states, yy_count, yy_later))
        yy_failed->yy_states[yy_self->yy_failure_count++] = (MUNCH_STATE_TYPE)yy_later;
}

/* Moves the anchor to the end of a finished match, and records the match if it backed up far. */
static YY_INLINE void yy_learn_from(yy_scanner *yy_self, const struct yy_scan *yy_scan, const char *yy_text) {
    const char *yy_end = yy_text + yy_scan->yy_accepted_length;
    size_t yy_overrun = yy_scan->yy_length - yy_scan->yy_accepted_length;
    if (yy_knows_failures(yy_self)) yy_move_anchor(yy_self, yy_text, yy_end);
    if (yy_overrun > YY_LONG_BACK_UP) yy_add_failure(yy_self, yy_text, yy_end, yy_scan->yy_accepted_state, yy_overrun);
}
#if MUNCH_HEAP

/* They still hold unless another scanner has read from the buffer since it was left. */
static size_t yy_recall_failures(yy_scanner *yy_self, struct yy_notes *yy_notes) {
    int yy_hold = yy_notes && yy_notes->yy_cursor == YY_CURSOR && yy_notes->yy_limit == yy_self->yy_limit;
    if (yy_notes) yy_notes->yy_cursor = NULL;
    return yy_hold ? yy_notes->yy_failure_count : 0;
}
#endif
#else
#define yy_knows_failures(self) 0
#define yy_scan_warily(self, scan, text, stop) yy_scan_on(scan, text, stop, (self)->yy_limit)
#define yy_learn_from(self, scan, text) ((void)0)
#define yy_move_anchor(self, cursor, place) ((void)0)
#define yy_move_anchor_past(self, at) ((void)0)
#define yy_move_limit_by(self, distance) ((void)0)
#define yy_forget_failures(self) ((void)0)
#endif
#endif
