/* Nondeterministic automata (NFAs) over bytes, built by Thompson's construction. A tag is a
 * variable that records a position in the text, such as the start of a capture. */
#ifndef MUNCH_AUTOMATA_NFA_H
#define MUNCH_AUTOMATA_NFA_H

#include "regex/regex.h"
#include "support/interner.h"

enum nfa_kind {
    NFA_BYTES,  /* reads a byte of the set numbered `value`, and goes to `next` */
    NFA_SPLIT,  /* goes to both `next` and `value`; captures prefer `next` */
    NFA_TAG,    /* stores the current position in the tag `value`, and goes to `next` */
    NFA_ACCEPT, /* ends a match of its rule */
};

/* Rules are numbered from 1. */
enum { NO_RULE = 0 };

/* Capture k starts at tag 2k and ends at tag 2k + 1. Trailing context starts at TAIL_TAG. */
#define TAIL_TAG UINT32_MAX
#define NO_STATE UINT32_MAX

struct nfa_state {
    enum nfa_kind kind;
    uint32_t next, value;
    uint32_t rule; /* the rule that this state was built for */
};

struct nfa {
    struct arena *arena;
    enum encoding encoding;
    VECTOR(struct nfa_state) states;
    struct interner sets;
    VECTOR(struct sequence) starts; /* each start is a list of patterns' entry states */
    uint32_t rule;                  /* the rule that new states belong to */
    size_t work;                    /* the work done so far, which LIMIT_NFA_STATES bounds */
    VECTOR(struct nfa_product) products;
};

struct nfa nfa_create(struct arena *arena, enum encoding encoding);

/* Returns the pattern's entry state, or NO_STATE if the automaton would grow too large. A pattern
 * is built from its end to its start, so the states of its tail are numbered before its head's. */
uint32_t nfa_add_pattern(struct nfa *nfa, const struct pattern *pattern, uint32_t rule);

/* The NFA keeps a pointer to the entries, and does not copy them. */
void nfa_add_start(struct nfa *nfa, struct sequence entries);

/* The parts that patterns are made of. Each returns the state that it adds. */
uint32_t nfa_add_state(struct nfa *nfa, enum nfa_kind kind, uint32_t next, uint32_t value);
uint32_t nfa_add_bytes(struct nfa *nfa, const struct byteset *bytes, uint32_t next);

/* A state that reads a byte and goes to its target. A byte whose target is NO_STATE is refused. */
uint32_t nfa_add_switch(struct nfa *nfa, const uint32_t targets[BYTE_VALUES]);

struct byteset nfa_set(const struct nfa *nfa, uint32_t number);

bool nfa_is_too_large(const struct nfa *nfa);

#endif
