/* How a state that is written as code chooses its move: a loop, then tests and a switch. */
#ifndef MUNCH_EMIT_FORKS_H
#define MUNCH_EMIT_FORKS_H

#include "emit/writer.h"
#include "support/byteset.h"

enum { MOST_VECTOR_RANGES = 4 };

/* The outcome of a byte that cannot occur. */
#define OUTCOME_ANY UINT32_MAX

/* Few ranges are compared, and more are looked up in a table of sets. */
struct byte_test {
    struct byte_range ranges[MOST_VECTOR_RANGES];
    unsigned range_count; /* 0 for a look-up, or for a set of no bytes */
    bool is_negated;
    uint32_t set; /* NOT_FOUND unless it is a look-up */
};

/* In the order in which they are tried. */
enum branch_form { BRANCH_EARLY_TEST, BRANCH_CASE, BRANCH_LATE_TEST };

struct branch {
    uint32_t outcome;
    struct byteset bytes;
    enum branch_form form;
    struct byte_test test;
};

struct fork {
    bool has_loop, has_vector_loop, tests_before_vector;
    struct byte_test loop, vector_loop; /* for the bytes that stay */
    VECTOR(struct branch) branches;
    uint32_t otherwise;
};

struct fork_planner {
    struct interner sets;
    unsigned name_loop_count;
    bool has_vector_loop;
    bool has_wide_vector_loop; /* one that takes most bytes, as a string's does */
};

struct fork_request {
    uint32_t outcomes[BYTE_VALUES];
    uint32_t loop;          /* the outcome that stays in the state */
    bool is_spread;         /* many outcomes are likely, so one jump table beats a chain of tests */
    uint32_t early_outcome; /* in a spread fork, one that is too common to wait for the table */
    bool may_use_vector;
    bool reads_data;       /* a format with no names, whose regular indentation needs no vectors */
    bool has_few_names;    /* the processor learns their lengths, so a plain loop is faster */
    bool is_direct;        /* it reads new text, where a tagged automaton reads a match again */
    bool vector_takes_nul; /* it knows where the text ends, and so needs no stop at a NUL */
};

struct fork plan_fork(struct fork_planner *planner, const struct fork_request *request);

/* print_forks.c. `byte` is an expression for the byte at yy_cp, or NULL in the direct code. Vectors
 * read up to `limit`, and a loop stops at `end`, if given. */
void print_loop(struct writer *writer, const struct fork *fork, const char *byte, const char *limit,
                const char *end);

typedef void outcome_printer(struct writer *writer, uint32_t outcome, const void *context);

/* `byte` is NULL if yy_byte has it already. Each outcome must print one statement. */
void print_branches(struct writer *writer, const struct fork *fork, const char *byte,
                    outcome_printer *print_outcome, const void *context);

#endif
