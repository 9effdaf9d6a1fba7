#include "analysis/checks.h"

/* A span's caller has yyspan_begin. A spec that leaves its kinds to a program, and has no third
 * section, may get that from the program too. */
static bool may_enter_from_outside(const struct spec *spec)
{
    return !spec->options.main &&
           (spec->options.span || (spec->options.extern_tokens && spec->user_code.length == 0));
}

static void check_unused_names(const struct check *check)
{
    const struct spec *spec = check->spec;
    if (is_wanted(check, WARNING_UNUSED_DEFINITION)) {
        for (size_t i = 0; i < spec->definitions.count; i++) {
            const struct definition *definition = &spec->definitions.items[i];
            if (!definition->is_used)
                report_warning(check->diagnostics, WARNING_UNUSED_DEFINITION, definition->place,
                               "no rule uses the definition '%s'", definition->name);
        }
    }
    if (is_wanted(check, WARNING_UNUSED_CONDITION) &&
        (!may_enter_from_outside(spec) || is_named(check, WARNING_UNUSED_CONDITION))) {
        for (size_t i = 1; i < spec->conditions.count; i++) {
            const struct condition *condition = &spec->conditions.items[i];
            if (!spec_mentions(spec, condition->name))
                report_warning(check->diagnostics, WARNING_UNUSED_CONDITION, condition->place,
                               "no code in this spec enters the start condition '%s'",
                               condition->name);
        }
    }
}

void check_spec(struct arena *arena, const struct spec *spec, const struct machine *machine,
                struct diagnostics *diagnostics)
{
    struct check check = {arena, spec, machine, diagnostics, options_encoding(&spec->options)};
    check_blanks(&check);
    check_placing_of_actions(&check);
    check_names(&check);
    check_column_assignments(&check);
    check_uses_as_string(&check);
    check_loops(&check);
    check_unused_names(&check);
    check_dead_rules(&check);
    check_dead_alternatives(&check);
    check_empty_matches(&check);
    check_yyless(&check);
    check_unmatched_input(&check);
}
