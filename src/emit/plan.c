#include "emit/plan.h"

/* A state is known to fail only past the last place where its match could end. */
static uint32_t count_failing_states(const struct plan *plan)
{
    const bool *is_backing = machine_backing_states(plan->arena, plan->machine);
    uint32_t count = 1;
    for (uint32_t state = 1; state < plan->machine->minimal.state_count; state++)
        count += is_backing[state];
    return count;
}

/* Can a match start inside an earlier one, or in the same place? */
static bool may_scan_again(const struct spec *spec)
{
    for (size_t number = 1; number < spec->rules.count; number++) {
        const struct rule *rule = spec->rules.items[number];
        if (rule->pattern.tail || rule->action.may_reject)
            return true;
    }
    return may_do(effects_of_yylex(&spec->code), MOVES_INPUT) ||
           named_in(&spec->code, ANYWHERE) & GIVES_BACK || spec_mentions(spec, "yyspan_restore");
}

/* Tracing and decoding go by reads, and code that handles the cursor would see the copied text. */
static bool may_peek(const struct plan *plan)
{
    const struct options *options = &plan->spec->options;
    return options->cplusplus && !options->batch && !options->use_read && !options->debug &&
           !options->bom && !plan->code.uses_cursor;
}

const struct plan *make_plan(struct arena *arena, const struct spec *spec,
                             const struct machine *machine)
{
    struct plan *plan = NEW(arena, struct plan);
    *plan =
        (struct plan){.arena = arena, .spec = spec, .machine = machine, .forks.sets.arena = arena};
    plan->backs_up_far = machine_backs_up_without_bound(machine);
    plan->remembers_failures =
        plan->backs_up_far && (may_scan_again(spec) || machine_may_fail_twice(machine));
    plan->most_failures = count_failing_states(plan);
    plan_code(plan);
    plan->peeks = may_peek(plan);
    plan_rules(plan);
    plan_engines(plan);
    plan_table(plan);
    plan_tags(plan);
    return plan;
}
