#include "emit/plan.h"

/* What compiles in about a second at most, and what an engine that is asked for may take. */
enum {
    AUTO_LANE_MOVES = 300000,
    AUTO_FULL_MOVES = 1000000,
    AUTO_DIRECT_STATES = 160,
    MOST_LANE_MOVES = 4000000,
    MOST_DIRECT_STATES = 2000,
};

/* The lanes cannot notice a spec that moves the cursor, or starts over, by hand. */
static bool may_run_ahead(const struct plan *plan)
{
    return !plan->code.uses_cursor && !plan->code.uses_init_flag;
}

static void choose_engines(struct plan *plan)
{
    enum engine engine = plan->spec->options.engine;
    if (engine == ENGINE_TABLE || plan->spec->options.tables_file)
        return;
    if (engine != ENGINE_DIRECT && may_run_ahead(plan))
        plan_lanes(plan, engine == ENGINE_LANES ? MOST_LANE_MOVES : AUTO_LANE_MOVES);
    if (engine == ENGINE_DIRECT ||
        (engine == ENGINE_AUTO && plan->machine->minimal.state_count <= AUTO_DIRECT_STATES))
        plan_direct(plan, MOST_DIRECT_STATES);
}

/* Behind a faster engine the table sees few tokens, and may as well be small. */
static void choose_table(struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    const struct dfa *dfa = &plan->machine->minimal;
    if (options->engine == ENGINE_AUTO && !options->tables_file && !plan->lanes && !plan->direct &&
        (size_t)dfa->state_count * dfa->classes.count <= AUTO_FULL_MOVES)
        plan_full_table(plan);
    else
        plan_packed_table(plan);
}

/* A quick return passes over all that yylex does between a match and its action. */
static bool may_return_quickly(const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    return plan->lanes && plan->has_returns && !plan->code.has_entry_code &&
           plan->capture_names.count == 0 && !options->array && !options->debug &&
           !options->columns && !(options->span && options->line_numbers);
}

const struct plan *make_plan(struct arena *arena, const struct spec *spec,
                             const struct machine *machine)
{
    struct plan *plan = NEW(arena, struct plan);
    *plan =
        (struct plan){.arena = arena, .spec = spec, .machine = machine, .forks.sets.arena = arena};
    plan->remembers_failures = dfa_backs_up_without_bound(&machine->minimal);
    plan_code(plan);
    plan_rules(plan);
    choose_engines(plan);
    plan->takes_sparse_text_directly = plan->direct && plan->forks.has_wide_vector_loop;
    choose_table(plan);
    plan_tags(plan);
    plan->has_quick_returns = may_return_quickly(plan);
    plan->has_skips = plan->has_quick_returns || (plan->lanes && plan->lanes->skipped_count > 0) ||
                      (plan->direct && plan->direct->skips);
    return plan;
}
