/* All the automata of one scanner. */
#ifndef MUNCH_AUTOMATA_MACHINE_H
#define MUNCH_AUTOMATA_MACHINE_H

#include "automata/dfa.h"
#include "automata/tdfa.h"

enum tail_kind { TAIL_NONE, TAIL_AFTER_FIXED_HEAD, TAIL_FIXED, TAIL_VARIABLE };

/* How to find the end of the token and the captures inside a rule's match. */
struct rule_positions {
    enum tail_kind tail;
    uint32_t length;             /* of the fixed head or tail */
    const struct tdfa *split;    /* for TAIL_VARIABLE; it reads the whole match */
    const struct tdfa *captures; /* NULL without any; it reads the head */
    const struct dfa *lookahead; /* NULL without one; it accepts one character of the set */
    struct charset lookahead_set;
    bool is_negated; /* the lookahead holds where that automaton does not accept */
};

/* The start states are in the order that start_index gives. An empty match never wins, since the
 * default rule matches at least one byte. */
struct machine {
    struct nfa nfa;
    struct dfa dfa, minimal;
    struct rule_positions *positions; /* by rule */
    bool reads_invalid; /* the automata must be shown INVALID_BYTE for each invalid byte */

    /* By minimal state. A rule with a lookahead is followed in its state's list by the rules that
     * are tried when the lookahead fails. */
    const bool *is_conditional; /* its first rule has a lookahead */
    const bool *may_fail;       /* it accepts nothing, or all of its rules have a lookahead */

    const struct match_tables *match_tables; /* for matcher.h */
};

/* Fills in is_conditional and may_fail, from the minimal automaton and the positions. */
void machine_mark_states(struct arena *arena, struct machine *machine);

/* As the dfa_ functions of these names are for the minimal automaton, but a state that may fail
 * counts as one that accepts nothing. */
bool *machine_backing_states(struct arena *arena, const struct machine *machine);
bool machine_backs_up_without_bound(const struct machine *machine);
bool machine_may_fail_twice(const struct machine *machine);

#endif
