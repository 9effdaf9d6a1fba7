/* Every decision about a scanner: its engines, its tables and its loops. Printers make none. */
#ifndef MUNCH_EMIT_PLAN_H
#define MUNCH_EMIT_PLAN_H

#include "automata/machine.h"
#include "emit/forks.h"
#include "spec/spec.h"

/* See runtime/engine/table.c. */
struct table_plan {
    number_vector model_bases, model_moves;
    number_vector exception_bases, exception_classes, exception_moves;
};

/* See runtime/lanes/automaton.h. The states come in four runs: those that neither start a token nor
 * end one that is skipped, those that only end one, those that do both, and those that only start.
 */
struct lane_plan {
    struct byte_classes classes;
    uint32_t state_count;
    uint32_t *moves;                   /* a column of states for each class */
    number_vector rules, next_entries; /* by state or verdict, for a token that ends in it */
    uint32_t *entries;                 /* by start; conditions with the same rules share theirs */
    uint32_t skipped_states, skipped_count, first_states;
    uint32_t unit; /* states; counted in these, each column's offset fits 16 bits */

    /* See runtime/lanes/lookahead.c. A state with no lookahead is its own only verdict. */
    uint32_t *first_verdicts, *verdict_rows; /* by state */
    struct interner verdict_choices;         /* rows with, for each byte, which verdict holds */
};

static inline uint32_t units_in_column(const struct lane_plan *lanes)
{
    return (lanes->state_count + lanes->unit - 1) / lanes->unit;
}

/* See runtime/engine/keywords.c. */
enum { KEYWORD_SIZE = 16 };

struct keyword {
    char text[KEYWORD_SIZE];
    uint32_t rule; /* NO_RULE in an empty slot */
};

struct keyword_set {
    uint32_t name_state; /* the loop that matches the keywords too */
    bool ignores_case;
    uint64_t multiplier;
    unsigned slot_bits;
    struct keyword *slots;
    uint32_t *displacements; /* by bucket, of which there are as many as slots */
};

struct keyword_plan {
    VECTOR(struct keyword_set) sets;
    uint32_t *stand_ins; /* by state: itself, or the loop that takes its place in direct code */
    uint32_t count;
};

/* The outcomes of a direct state's fork are states, or these. The last two have a rule added. */
#define OUTCOME_GIVE_UP (UINT32_MAX - 1)
#define OUTCOME_BACK_UP (UINT32_MAX - 2)
#define OUTCOME_LOOKED_UP (UINT32_MAX - 3) /* yy_act has the rule of a keyword or a name */
#define OUTCOME_ONE_BYTE (UINT32_MAX - 4)  /* the byte is a whole token */
#define OUTCOME_AS_TWIN (UINT32_MAX - 5)   /* the state's twin decides */
#define OUTCOME_IN_LOOP (UINT32_MAX - 6)   /* so does the twin's loop */
#define OUTCOME_END                                                                               \
    UINT32_C(0x40000000)                  /* the match ends before the byte, unless that is a NUL \
                                           */
#define OUTCOME_TAKE UINT32_C(0x80000000) /* it ends whatever follows */

struct direct_state {
    struct fork fork;
    bool has_code, is_start, is_target, shares_loop;
    uint32_t marked_rule;  /* that a longer match may back up to, or NO_RULE */
    uint32_t keyword_set;  /* that its text is looked up in, or NOT_FOUND */
    uint32_t one_byte_row; /* in one_byte_rules, or NOT_FOUND */
    uint32_t twin;         /* a state whose code this one shares, or DEAD_STATE */
    const char *example;   /* a text that leads here, or its start */
};

/* How the direct code ends a rule's match. */
struct direct_end {
    bool is_checked, is_unchecked; /* which of its two labels are used */
    bool goes_to_action;           /* it passes by the switch of actions */
    uint32_t next_start;           /* after a skipped token, if that is known, or DEAD_STATE */
};

struct direct_plan {
    struct direct_state *states;
    struct direct_end *ends;        /* by rule */
    struct interner one_byte_rules; /* rows with a rule for each byte that is a whole token */
    uint32_t state_count;           /* of those that have code */
    bool backs_up, restarts, checks_any;
    bool tests_first_start; /* INITIAL does not wait for the jump table of the other starts */
};

/* The outcomes of a tagged state's fork are the numbers of moves. */
struct tagged_plan {
    const struct tdfa *tdfa;
    struct fork *forks;
    bool *is_target;
};

#define ANY_LINES 2

struct rule_plan {
    uint32_t lines;    /* the newlines in each match: 0, 1 or ANY_LINES */
    bool is_plain;     /* its match is its token, and nothing more is noted of it */
    bool is_skipped;   /* its token can be passed over */
    bool only_returns; /* what it returns stands in the table of values */
    struct tagged_plan split, captures;
    uint32_t *capture_names; /* by capture, its number in the plan's names */
};

/* What the spec's C needs of the runtime, by the facts of code/facts.h. */
struct code_plan {
    bool has_directives;          /* among the actions, so that one may depend on those before it */
    bool watches_tokens;          /* it has a YY_USER_ACTION, or a macro with that effect */
    bool has_movable_user_action; /* it is read in full, and does the same wherever it stands */
    bool keeps_taken_bytes;       /* those that input() takes stay in the buffer */
    bool has_wrapper;             /* yylex is static, so the spec's own code works on each token */
    bool writes_ahead;            /* it may store into the text after a token */
    bool has_entry_code;
    bool declares_int; /* yylex returns an int, whatever YY_DECL is */
    bool sets_buffer_size, sets_array_size;
    bool uses_cursor, uses_buffer_stack; /* flex's own names */
    bool uses_condition_names;
    bool uses_limits; /* those of <stdint.h>, which flex defines where that is not included */
};

struct plan {
    struct arena *arena;
    const struct spec *spec;
    const struct machine *machine;
    struct rule_plan *rules; /* by number */

    struct code_plan code;
    struct table_plan table;
    const struct lane_plan *lanes;    /* NULL without that engine */
    const struct direct_plan *direct; /* likewise */
    const char *reason;               /* for that choice of engines */
    uint32_t sparse_length;           /* of tokens, on average, from which the lanes rest */
    bool walks_tables;                /* a loop over the tables stands in for the direct code */
    bool shares_return;               /* the constants are returned after one YY_USER_ACTION */
    bool returns_bytes;   /* the table of values has a rule that returns its token's first byte */
    bool returns_quickly; /* yylex first looks for a constant in the lanes' queue */
    struct keyword_plan keywords;
    struct fork_planner forks;
    name_vector capture_names;

    bool has_names;    /* a loop takes letters, but not everything */
    bool reads_markup; /* names stand in free text, as the tags of HTML do */
    bool peeks;        /* see runtime/buffers/peeking.c */
    bool has_line_starts, has_tails, has_lookahead;
    bool backs_up_far, remembers_failures;
    uint32_t most_failures; /* the states that can be known to fail at one place */
};

const struct plan *make_plan(struct arena *arena, const struct spec *spec,
                             const struct machine *machine);

/* The rule that matches in a state if this byte follows. NOT_FOUND if the byte alone does not tell.
 */
uint32_t rule_before_byte(const struct plan *plan, uint32_t state, unsigned byte);

/* The parts of make_plan. */
void plan_code(struct plan *plan);
void plan_rules(struct plan *plan);
void plan_engines(struct plan *plan);
void plan_table(struct plan *plan);
void plan_lanes(struct plan *plan, uint32_t main_condition, size_t most_moves, bool avoids_scripts);
void plan_keywords(struct plan *plan);
void plan_direct(struct plan *plan, size_t most_branches);
void plan_tags(struct plan *plan);

#endif
