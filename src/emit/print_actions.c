#include "emit/printers.h"

uint32_t action_number(const struct spec *spec, const struct rule *rule, size_t which)
{
    if (rule->number != NO_RULE)
        return rule->number;
    return spec_default_rule(spec) + 2 + rule->conditions.items[which];
}

/* Some builds rewrite this table, and know it by its name and layout. */
static void print_rule_line_numbers(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    number_vector lines = {0};
    for (uint32_t number = 1; number < spec_default_rule(spec); number++)
        PUSH(plan->arena, &lines,
             source_position(spec->source, spec->rules.items[number]->place).line);
    write_line(writer, "static const int yy_rule_linenum[%zu] =", lines.count + 1);
    write_line(writer, "    {   0,");
    writer->indent += 4;
    write_numbers(writer, (struct sequence){lines.items, lines.count});
    writer->indent -= 4;
    write_line(writer, "    };");
}

void print_action_tables(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    write_gap(writer);
    if (spec->options.debug)
        print_rule_line_numbers(writer, plan);
    if (plan->last_return == NO_RULE)
        return;
    size_t count = spec->rules.count + 1 + spec->conditions.count;
    uint32_t *only_returns = NEW_ARRAY(plan->arena, uint32_t, count);
    for (size_t number = 1; number < spec->rules.count; number++)
        only_returns[number] = plan->rules[number].only_returns;
    write_array(writer, NULL, "yy_only_returns", (struct sequence){only_returns, count});
    if (!plan->has_quick_returns)
        return;
    number_vector returns = {0};
    for (uint32_t state = 0; state < plan->lanes->state_count; state++) {
        uint32_t rule = plan->lanes->rules[state];
        PUSH(plan->arena, &returns, plan->rules[rule].only_returns ? rule : NO_RULE);
    }
    write_array(writer, type_for(spec_default_rule(spec)), "yy_lane_returns",
                (struct sequence){returns.items, returns.count});
}

static void print_labels(struct writer *writer, const struct plan *plan, const struct rule *rule)
{
    for (size_t i = 0; i < rule->code_before.count; i++)
        write_code(writer, rule->code_before.items[i]);
    writer->indent -= 4;
    if (rule->number != NO_RULE)
        write_line(writer, "case %u: /* %s */", rule->number, pattern_comment(plan, rule));
    for (size_t i = 0; rule->number == NO_RULE && i < rule->conditions.count; i++)
        write_line(writer, "case YY_STATE_EOF(%u): /* %s */", rule->conditions.items[i],
                   plan->spec->conditions.items[rule->conditions.items[i]].name);
    writer->indent += 4;
}

static void print_default_label(struct writer *writer)
{
    writer->indent -= 4;
    write_line(writer, "default:");
    writer->indent += 4;
}

void print_returns(struct writer *writer, const struct plan *plan)
{
    struct rule *const *rules = plan->spec->rules.items;
    for (size_t i = 0; i < plan->returns.count; i++) {
        const number_vector *numbers = &plan->returns.items[i];
        for (size_t k = 0; k < numbers->count; k++)
            print_labels(writer, plan, rules[numbers->items[k]]);
        if (i + 1 == plan->returns.count)
            print_default_label(writer);
        write_call(writer, "YY_RETURN", rules[numbers->items[0]]->action.returned);
    }
}

static const char *default_action(const struct options *options)
{
    if (options->span)
        return "return YYSPAN_UNMATCHED;";
    return options->no_default ? "YY_FATAL_ERROR(\"flex scanner jammed\");" : "ECHO;";
}

/* If so, yylex may return a type that the 0 of yyterminate() does not fit. */
static bool has_all_end_rules(const struct spec *spec)
{
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (!spec->conditions.items[i].end_rule)
            return false;
    return true;
}

void print_actions(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    for (size_t i = 0; i < spec->written_rules.count; i++) {
        const struct rule *rule = spec->written_rules.items[i];
        if (plan->rules[rule->number].only_returns)
            continue;
        print_labels(writer, plan, rule);
        if (rule->shares_next_action)
            continue;
        if (plan->keeps_action_order && rule->number != NO_RULE)
            write_line(writer, "YY_RULE_SETUP");
        if (rule->number == spec_default_rule(spec))
            write_line(writer, "%s", default_action(&spec->options));
        write_code(writer, rule->action.code);
        write_line(writer, "YY_BREAK");
    }
    print_default_label(writer);
    write_line(writer, "%s", has_all_end_rules(spec) ? "break;" : "yyterminate();");
}
