#pragma once
#if MUNCH_LOOKAHEAD
/* Lookahead, as in r(?=c) and r(?!c). The automaton does not read the character after a match. A state lists its rules
 * in order, and the first whose lookahead holds is the one that matches. */
#include "engine/tables.c"
#include "engine/text.c"

/* A rule may hold at one place in a loop, and not at the next. */
#define YY_SKIPS_LOOPS 0

/* The characters that may follow a rule's match, as pairs in yy_lookahead_ranges. */
struct yy_lookahead {
    unsigned yy_first_range, yy_range_count;
    int yy_is_negated;
};

#include MUNCH_GENERATED(lookaheads)
#include MUNCH_GENERATED(rule_lists)

/* The text reaches its limit here only at the end of the input. */
static int yy_lookahead_holds(int yy_rule, const char *yy_at, const char *yy_limit MUNCH_TAKE_SELF) {
    const struct yy_lookahead *yy_test = &yy_lookaheads[yy_lookahead_of_rule[yy_rule]];
    size_t yy_low = yy_test->yy_first_range, yy_high = yy_low + yy_test->yy_range_count;
    while (yy_at < yy_limit && yy_low < yy_high) {
        size_t yy_middle = (yy_low + yy_high) / 2;
        unsigned long yy_character = yy_character_at(yy_at, yy_limit);
        if (yy_character < yy_lookahead_ranges[2 * yy_middle])
            yy_high = yy_middle;
        else if (yy_character > yy_lookahead_ranges[2 * yy_middle + 1])
            yy_low = yy_middle + 1;
        else
            return !yy_test->yy_is_negated;
    }
    return yy_test->yy_is_negated;
}

static YY_INLINE int yy_rule_before(unsigned yy_state, const char *yy_at, const char *yy_limit MUNCH_TAKE_SELF) {
    size_t yy_index = yy_rule_list_of_state[yy_state];
    if (yy_lookahead_of_rule[yy_rule_of_state[yy_state]] == 0) return (int)yy_rule_of_state[yy_state];
    while (!yy_lookahead_holds((int)yy_rule_lists[yy_index], yy_at, yy_limit MUNCH_PASS_SELF)) yy_index++;
    return (int)yy_rule_lists[yy_index];
}
#else
#define YY_SKIPS_LOOPS (!YY_SMALL) /* a state's rule need only be noted when the scan leaves it */
#define yy_rule_before(state, at, limit) ((void)(at), (void)(limit), (int)yy_rule_of_state[state])
#if MUNCH_REJECT
#define yy_lookahead_holds(rule, at, limit) 1
#endif
#endif
