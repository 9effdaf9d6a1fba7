#include "emit/printers.h"

static void print_outcome(struct writer *writer, uint32_t outcome, const void *context)
{
    (void)context;
    if (outcome == OUTCOME_GIVE_UP)
        write_line(writer, "return 0;");
    else if (outcome == OUTCOME_ACCEPT)
        write_line(writer, "goto accept;");
    else if (outcome == OUTCOME_SKIP)
        write_line(writer, "goto skip;");
    else if (outcome == OUTCOME_BACK_UP)
        write_line(writer, "goto back_up;");
    else
        write_line(writer, "goto state_%u;", outcome);
}

static void print_starts(struct writer *writer, const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    if (dfa->start_count == 2 && dfa->starts[0] == dfa->starts[1]) {
        write_line(writer, "goto start_%u;", dfa->starts[0]);
        return;
    }
    write_line(writer, "switch (start) {");
    for (size_t i = 0; i < dfa->start_count; i += plan->has_line_starts ? 1 : 2) {
        if (dfa->starts[i] >= plan->direct->state_count)
            continue;
        write_line(writer, "case %zu: /* %s%s */", i, plan->spec->conditions.items[i / 2].name,
                   i % 2 ? ", at the start of a line" : "");
        write_line(writer, "    goto start_%u;", dfa->starts[i]);
    }
    write_line(writer, "default:");
    write_line(writer, "    return 0;");
    write_line(writer, "}");
}

void print_one_byte_rules(struct writer *writer, const struct plan *plan)
{
    const number_vector *rules = &plan->direct->one_byte_rules;
    if (rules->count == 0)
        return;
    write_line(writer, "/* For a start state and a byte that is a whole token, the rule. */");
    write_array(writer, NULL, "yy_one_byte_rules", (struct sequence){rules->items, rules->count});
    write_gap(writer);
}

static void print_one_byte_test(struct writer *writer, const struct plan *plan, uint32_t row)
{
    const char *start = row > 0 ? format_string(plan->arena, "%u + ", row) : "";
    write_line(writer, "if (yy_one_byte_rules[%sYY_PEEK] != 0) {", start);
    write_line(writer, "    rule = (int)yy_one_byte_rules[%sYY_BYTE(at++)];", start);
    write_line(writer, "    goto accept;");
    write_line(writer, "}");
}

static void print_state(struct writer *writer, const struct plan *plan, uint32_t number)
{
    const struct direct_state *state = &plan->direct->states[number];
    uint32_t rule = dfa_rule(&plan->machine->minimal, number);
    write_gap(writer);
    if (state->is_target) {
        text_format(&writer->text, "state_%u: /* after %s */\n", number, state->example);
        write_line(writer, "at++;");
    }
    if (state->is_start)
        text_format(&writer->text, "start_%u:\n", number);
    print_loop(writer, &state->fork, "YY_PEEK", NULL);
    if (rule != NO_RULE)
        write_line(writer, "rule = %u; /* %s */", rule,
                   pattern_comment(plan, plan->spec->rules.items[rule]));
    if (state->marks_accept && plan->direct->backs_up)
        write_line(writer, "accepted = at;");
    if (state->one_byte_row != NOT_FOUND)
        print_one_byte_test(writer, plan, state->one_byte_row);
    print_branches(writer, &state->fork, "YY_PEEK", print_outcome, NULL);
}

void print_direct_states(struct writer *writer, const struct plan *plan)
{
    print_starts(writer, plan);
    for (uint32_t number = 1; number < plan->direct->state_count; number++)
        if (plan->direct->states[number].is_start || plan->direct->states[number].is_target)
            print_state(writer, plan, number);
}
