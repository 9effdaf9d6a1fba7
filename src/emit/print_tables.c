#include "emit/printers.h"

enum { SETS_IN_ROW = 8 };

void print_classes(struct writer *writer, const char *name, const struct byte_classes *classes)
{
    uint32_t of_byte[BYTE_VALUES];
    for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
        of_byte[byte] = classes->of_byte[byte];
    write_array(writer, NULL, name, (struct sequence){of_byte, BYTE_VALUES});
}

static void print_final_states(struct writer *writer, const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    size_t size = dfa->state_count / 8 + 1;
    uint32_t *bits = NEW_ARRAY(plan->arena, uint32_t, size);
    for (uint32_t state = 1; state < dfa->state_count; state++) {
        struct sequence rules = dfa_rules(dfa, state);
        bool is_final = !dfa_has_moves(dfa, state);
        for (size_t i = 0; i < rules.count; i++)
            is_final &=
                plan->spec->rules.items[rules.items[i]]->pattern.lookahead == LOOKAHEAD_NONE;
        bits[state / 8] |= (uint32_t)is_final << state % 8;
    }
    write_array(writer, NULL, "yy_final_states", (struct sequence){bits, size});
}

void print_states(struct writer *writer, const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    number_vector rules = {0};
    for (uint32_t state = 0; state < dfa->state_count; state++)
        PUSH(plan->arena, &rules, dfa_rule(dfa, state));
    print_classes(writer, "yy_class_of_byte", &dfa->classes);
    write_array(writer, NULL, "yy_start_states", (struct sequence){dfa->starts, dfa->start_count});
    write_array(writer, NULL, "yy_rule_of_state", all_of(rules));
    print_final_states(writer, plan);
}

void print_transitions(struct writer *writer, const struct plan *plan)
{
    write_array(writer, NULL, "yy_model_base", all_of(plan->table.model_bases));
    write_array(writer, NULL, "yy_model_targets", all_of(plan->table.model_moves));
    write_array(writer, NULL, "yy_exception_base", all_of(plan->table.exception_bases));
    write_array(writer, NULL, "yy_exception_class", all_of(plan->table.exception_classes));
    write_array(writer, NULL, "yy_exception_target", all_of(plan->table.exception_moves));
}

void print_byte_sets(struct writer *writer, const struct plan *plan)
{
    const struct interner *sets = &plan->forks.sets;
    size_t size = (size_t)(sets->count + SETS_IN_ROW - 1) / SETS_IN_ROW * BYTE_VALUES;
    uint32_t *bits = NEW_ARRAY(plan->arena, uint32_t, size);
    for (uint32_t set = 0; set < sets->count; set++)
        for (unsigned byte = 0; byte < BYTE_VALUES; byte++)
            bits[set / SETS_IN_ROW * BYTE_VALUES + byte] |=
                (interned(sets, set).items[byte / 32] >> byte % 32 & 1) << set % SETS_IN_ROW;
    write_array(writer, NULL, "yy_byte_sets", (struct sequence){bits, size});
}

void print_rule_lines(struct writer *writer, const struct plan *plan)
{
    number_vector lines = {0};
    for (size_t number = 0; number < plan->spec->rules.count; number++)
        PUSH(plan->arena, &lines, plan->rules[number].lines);
    write_gap(writer);
    write_line(writer, "/* The newlines in each match of a rule, where that is known. */");
    write_line(writer, "#define YY_ANY_LINES %d", ANY_LINES);
    write_array(writer, NULL, "yy_rule_lines", all_of(lines));
}

void print_rejecting_rules(struct writer *writer, const struct plan *plan)
{
    number_vector flags = {0};
    for (size_t number = 0; number < plan->spec->rules.count; number++)
        PUSH(plan->arena, &flags, number > 0 && plan->spec->rules.items[number]->action.may_reject);
    write_gap(writer);
    write_array(writer, NULL, "yy_may_reject", all_of(flags));
}

void print_rule_lists(struct writer *writer, const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    number_vector lists = {0}, of_state = {0};
    uint32_t *list_starts = NEW_ARRAY(plan->arena, uint32_t, dfa->accept_lists.count);
    for (uint32_t list = 0; list < dfa->accept_lists.count; list++) {
        struct sequence rules = interned(&dfa->accept_lists, list);
        list_starts[list] = (uint32_t)lists.count;
        for (size_t i = 0; i <= rules.count; i++)
            PUSH(plan->arena, &lists, i < rules.count ? rules.items[i] : NO_RULE);
    }
    for (uint32_t state = 0; state < dfa->state_count; state++)
        PUSH(plan->arena, &of_state, list_starts[dfa->accepts[state]]);
    write_line(writer, "/* The rules that each state accepts, in order, with 0 after the last. */");
    write_array(writer, NULL, "yy_rule_lists", all_of(lists));
    write_array(writer, NULL, "yy_rule_list_of_state", all_of(of_state));
}

/* The first entry always holds, and serves the rules that have no lookahead. */
void print_lookaheads(struct writer *writer, const struct plan *plan)
{
    number_vector ranges = {0}, of_rule = {0};
    uint32_t count = 0;
    PUSH(plan->arena, &of_rule, 0);
    write_line(writer, "static const struct yy_lookahead yy_lookaheads[] = {");
    write_line(writer, "    {0, 0, 1},");
    for (size_t number = 1; number < plan->spec->rules.count; number++) {
        const struct rule *rule = plan->spec->rules.items[number];
        struct charset set = rule->pattern.lookahead_set;
        PUSH(plan->arena, &of_rule, rule->pattern.lookahead == LOOKAHEAD_NONE ? 0 : ++count);
        if (rule->pattern.lookahead == LOOKAHEAD_NONE)
            continue;
        write_line(writer, "    {%zu, %zu, %d}, /* %s */", ranges.count / 2, (size_t)set.count,
                   rule->pattern.lookahead == LOOKAHEAD_NOT_IN, pattern_comment(plan, rule));
        for (size_t i = 0; i < set.count; i++) {
            PUSH(plan->arena, &ranges, set.ranges[i].first);
            PUSH(plan->arena, &ranges, set.ranges[i].last);
        }
    }
    write_line(writer, "};");
    PUSH(plan->arena, &ranges, 0); /* C has no empty arrays */
    write_array(writer, "unsigned long", "yy_lookahead_ranges", all_of(ranges));
    write_array(writer, NULL, "yy_lookahead_of_rule", all_of(of_rule));
}
