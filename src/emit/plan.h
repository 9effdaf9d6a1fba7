/* Every decision about a scanner: its engines, its tables and its loops. Printers make none. */
#ifndef MUNCH_EMIT_PLAN_H
#define MUNCH_EMIT_PLAN_H

#include "automata/machine.h"
#include "emit/forks.h"
#include "spec/spec.h"

/* See runtime/engine/table.h. */
struct table_plan {
    number_vector full_moves; /* a column for each class; if there are none, the rest stand in */
    number_vector model_bases, model_moves;
    number_vector exception_bases, exception_classes, exception_moves;
};

/* See runtime/engine/lanes.h. The states come in four runs: those that neither start a token nor
 * end one that is skipped, those that only end one, those that do both, and those that only start.
 */
struct lane_plan {
    struct byte_classes classes;
    uint32_t state_count;
    uint32_t *moves;                /* a column of states for each class */
    uint32_t *rules, *next_entries; /* by state, for a token that ends in it */
    uint32_t *entries;              /* by start; conditions with the same rules share theirs */
    uint32_t skipped_states, skipped_count, first_states;
    uint32_t unit; /* states; counted in these, each column's offset fits 16 bits */
};

static inline uint32_t units_in_column(const struct lane_plan *lanes)
{
    return (lanes->state_count + lanes->unit - 1) / lanes->unit;
}

/* The outcomes of a direct state's fork are states, or one of these. */
#define OUTCOME_GIVE_UP (UINT32_MAX - 1)
#define OUTCOME_ACCEPT (UINT32_MAX - 2)
#define OUTCOME_SKIP (UINT32_MAX - 3)
#define OUTCOME_BACK_UP (UINT32_MAX - 4)

struct direct_state {
    struct fork fork;
    bool is_start, is_target;
    bool marks_accept;     /* a longer match may fail, and come back to here */
    const char *example;   /* a shortest text that leads here, or its start */
    uint32_t one_byte_row; /* where its rules start in one_byte_rules, or NOT_FOUND */
};

/* States past `state_count` are left to the tables. */
struct direct_plan {
    struct direct_state *states;
    uint32_t state_count;
    number_vector one_byte_rules; /* rows with a rule for each byte that is a whole token */
    bool backs_up, skips;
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
    bool is_skipped;   /* its token can be passed over */
    bool only_returns; /* what it returns stands in the table of values */
    struct tagged_plan split, captures;
    uint32_t *capture_names; /* by capture, its number in the plan's names */
};

struct code_plan {
    bool keeps_action_order; /* the spec's macros or preprocessor lines demand it */
    bool keeps_taken_bytes;  /* those that input() takes stay in the buffer */
    bool has_entry_code;
    bool declares_int; /* yylex is known to return an int, whatever YY_DECL is */
    bool sets_buffer_size, sets_array_size;
    bool uses_token_pointers, uses_cursor, uses_buffer_stack, uses_init_flag; /* flex's own names */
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
    struct fork_planner forks;
    name_vector capture_names;

    bool has_line_starts, has_tails, has_skips;
    bool has_returns;
    bool has_quick_returns; /* yylex can return a queued token before it sets up for actions */
    bool has_starts;        /* more than one, by conditions or by ^ */
    bool remembers_failures;
    bool takes_sparse_text_directly; /* where tokens are long, the lanes rest for direct code */
};

const struct plan *make_plan(struct arena *arena, const struct spec *spec,
                             const struct machine *machine);

/* The parts of make_plan. */
void plan_code(struct plan *plan);
void plan_rules(struct plan *plan);
void plan_full_table(struct plan *plan);
void plan_packed_table(struct plan *plan);
void plan_lanes(struct plan *plan, size_t most_moves);
void plan_direct(struct plan *plan, uint32_t most_states);
void plan_tags(struct plan *plan);

#endif
