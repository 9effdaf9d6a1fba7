/* Deterministic automata over byte classes. */
#ifndef MUNCH_AUTOMATA_DFA_H
#define MUNCH_AUTOMATA_DFA_H

#include "automata/classes.h"

/* The dead state accepts nothing, and all its transitions lead back to it. */
enum { DEAD_STATE = 0, ACCEPTS_NOTHING = 0 };

struct dfa {
    struct byte_classes classes;
    uint32_t state_count; /* including the dead state */
    uint32_t *moves;      /* the transitions: for each state, a target for each class */
    uint32_t *accepts;    /* for each state, an index in accept_lists */
    struct interner
        accept_lists; /* the winning rule, then those that REJECT or a lookahead tries */
    uint32_t *starts;
    size_t start_count;
};

static inline const uint32_t *dfa_row(const struct dfa *dfa, uint32_t state)
{
    return dfa->moves + (size_t)state * dfa->classes.count;
}

static inline uint32_t dfa_step(const struct dfa *dfa, uint32_t state, unsigned byte)
{
    return dfa_row(dfa, state)[dfa->classes.of_byte[byte]];
}

static inline struct sequence dfa_rules(const struct dfa *dfa, uint32_t state)
{
    return interned(&dfa->accept_lists, dfa->accepts[state]);
}

static inline uint32_t dfa_rule(const struct dfa *dfa, uint32_t state)
{
    return dfa->accepts[state] == ACCEPTS_NOTHING ? NO_RULE : dfa_rules(dfa, state).items[0];
}

bool dfa_has_moves(const struct dfa *dfa, uint32_t state);

/* The bytes that lead from one state to another. */
struct byteset dfa_bytes_between(const struct dfa *dfa, uint32_t from, uint32_t to);

/* Marks the non-accepting states that can be reached after one byte or more. A scanner that stops
 * in such a state has to back up to the end of its last match. */
bool *dfa_backing_states(struct arena *arena, const struct dfa *dfa);

/* Can a match read any number of bytes past the last place where it could end? */
bool dfa_backs_up_without_bound(const struct dfa *dfa);

/* Can two matches that start at different places do so from one state at one place? If not, no
 * byte is read in vain more often than there are states. For a large automaton it errs to true. */
bool dfa_may_fail_twice(const struct dfa *dfa);

#endif
