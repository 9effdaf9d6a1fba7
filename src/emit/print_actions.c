#include "emit/printers.h"

uint32_t action_number(const struct spec *spec, const struct rule *rule, size_t which)
{
    if (rule->number != NO_RULE)
        return rule->number;
    return spec_default_rule(spec) + 2 + rule->conditions.items[which];
}

/* Some builds rewrite this table, and know it by its name and layout. */
void print_rule_line_numbers(struct writer *writer, const struct plan *plan)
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

void print_rule_values(struct writer *writer, const struct plan *plan)
{
    const struct spec *spec = plan->spec;
    for (size_t number = 1; number < spec->rules.count; number++) {
        struct place value = spec->rules.items[number]->action.returned;
        if (!plan->rules[number].only_returns) {
            write_line(writer, "0,");
            continue;
        }
        move_to_line_of(writer, value);
        write_line(writer, "YY_IF_CONSTANT(%.*s),", (int)value.length,
                   source_at(spec->source, value));
    }
    return_to_own_lines(writer);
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
        print_labels(writer, plan, rule);
        if (rule->shares_next_action)
            continue;
        if (plan->code.keeps_action_order && rule->number != NO_RULE)
            write_line(writer, "YY_RULE_SETUP");
        if (rule->number == spec_default_rule(spec))
            write_line(writer, "%s", default_action(&spec->options));
        write_code(writer, rule->action.code);
        write_line(writer, "YY_BREAK");
    }
    writer->indent -= 4;
    write_line(writer, "default:");
    writer->indent += 4;
    write_line(writer, "%s", has_all_end_rules(spec) ? "break;" : "yyterminate();");
}
