/* Prints the direct code: the choice of a start, the states, and the ends of the rules. */
#include "emit/printers.h"

struct place_in_code {
    const struct plan *plan;
    const struct direct_state *state;
};

static void print_label(struct writer *writer, const char *name, uint32_t number, const char *note)
{
    text_format(&writer->text, "yy_%s_%u:", name, number);
    text_format(&writer->text, note ? " /* %s */\n" : "\n", note);
}

static void print_outcome(struct writer *writer, uint32_t outcome, const void *context)
{
    const struct place_in_code *at = context;
    if (outcome == OUTCOME_GIVE_UP)
        write_line(writer, "goto yy_by_tables;");
    else if (outcome == OUTCOME_BACK_UP)
        write_line(writer, "goto yy_back_up;");
    else if (outcome == OUTCOME_LOOKED_UP)
        write_line(writer, "goto yy_end_any;");
    else if (outcome == OUTCOME_ONE_BYTE)
        write_line(writer, "{ yy_act = (int)yy_one_byte_rules[%u][yy_byte]; yy_cp++; goto %s; }",
                   at->state->one_byte_row,
                   at->plan->spec->options.batch ? "yy_end_any"
                   : at->plan->peeks             ? "yy_take_any"
                                                 : "yy_matched");
    else if (outcome == OUTCOME_AS_TWIN)
        write_line(writer, "goto yy_start_%u;", at->state->twin);
    else if (outcome == OUTCOME_IN_LOOP)
        write_line(writer, "goto yy_loop_%u;", at->state->twin);
    else if (outcome >= OUTCOME_TAKE)
        write_line(writer, "goto yy_take_%u;", outcome - OUTCOME_TAKE);
    else if (outcome >= OUTCOME_END)
        write_line(writer, "goto yy_end_%u;", outcome - OUTCOME_END);
    else
        write_line(writer, "goto yy_state_%u;", outcome);
}

static void print_variables(struct writer *writer, const struct plan *plan)
{
    const struct interner *rows = &plan->direct->one_byte_rules;
    if (rows->count > 0) {
        write_line(writer, "/* For each byte that is a whole token, the rule. */");
        write_line(writer, "static const %s yy_one_byte_rules[%u][256] = {",
                   type_for(spec_default_rule(plan->spec)), rows->count);
        for (uint32_t row = 0; row < rows->count; row++)
            write_row(writer, NULL, interned(rows, row));
        write_line(writer, "};");
    }
    if (plan->direct->backs_up)
        write_line(writer, "%s *yy_accepted = yy_bp;",
                   plan->spec->options.span ? "const char" : "char");
    write_line(writer, "unsigned yy_byte = YY_FIRST_BYTE;");
    /* Where each path notes a match before it backs up, an analyzer sees the first value unread. */
    if (plan->direct->backs_up)
        write_line(writer, "yy_act = 0; (void)yy_accepted;");
}

static void print_starts(struct writer *writer, const struct plan *plan)
{
    const struct dfa *dfa = &plan->machine->minimal;
    if (plan->direct->restarts)
        text_add(&writer->text, "yy_restart:\n");
    if (dfa->start_count == 2 && dfa->starts[0] == dfa->starts[1]) {
        write_line(writer, "goto yy_start_%u;", dfa->starts[0]);
        return;
    }
    size_t step = plan->has_line_starts ? 1 : 2;
    if (plan->direct->tests_first_start)
        write_line(writer, "if (YY_LIKELY(yy_start_index(YY_SELF) == 0)) goto yy_start_%u;",
                   dfa->starts[0]);
    write_line(writer, "switch (yy_start_index(YY_SELF)) {");
    for (size_t i = plan->direct->tests_first_start ? step : 0; i < dfa->start_count; i += step)
        if (plan->direct->states[dfa->starts[i]].has_code)
            write_line(writer, "case %zu: goto yy_start_%u; /* %s%s */", i, dfa->starts[i],
                       plan->spec->conditions.items[i / 2].name,
                       i % 2 ? ", at the start of a line" : "");
    write_line(writer, "default: goto yy_by_tables;");
    write_line(writer, "}");
}

/* At the label of a start, yy_byte has the first byte. */
static void print_state(struct writer *writer, const struct plan *plan, uint32_t number)
{
    const struct direct_state *state = &plan->direct->states[number];
    const char *note = format_string(plan->arena, "after %s", state->example);
    if (state->is_start)
        write_gap(writer);
    if (state->is_target) {
        print_label(writer, "state", number, note);
        write_line(writer, "yy_cp++;");
    }
    if (state->is_start && state->is_target)
        write_line(writer, "yy_byte = YY_PEEK;");
    if (state->is_start)
        print_label(writer, "start", number, NULL);
    if (state->shares_loop)
        print_label(writer, "loop", number, state->is_target ? NULL : note);
    print_loop(writer, &state->fork, NULL, "YY_LIMIT", NULL);
    if (state->keyword_set != NOT_FOUND)
        write_line(writer, "yy_act = yy_keyword_rule(%u, yy_bp, yy_cp, YY_LIMIT);",
                   state->keyword_set);
    if (state->marked_rule != NO_RULE && plan->direct->backs_up) {
        if (state->keyword_set == NOT_FOUND)
            write_line(writer, "yy_act = %u;", state->marked_rule);
        write_line(writer, "yy_accepted = yy_cp;");
    }
    print_branches(writer, &state->fork, state->is_start ? NULL : "YY_PEEK", print_outcome,
                   &(struct place_in_code){plan, state});
}

/* At the end of a string, the shared check spares the tables a second match. */
static void print_check(struct writer *writer, const struct plan *plan, uint32_t rule)
{
    if (plan->direct->checks_any)
        write_line(writer, "if (YY_IS_UNSURE(YY_PEEK)) { yy_act = %u; goto yy_end_any; }", rule);
    else
        write_line(writer, "if (YY_IS_UNSURE(YY_PEEK)) goto yy_by_tables;");
}

/* A class that peeks takes from its stream what the match has read. */
static void print_confirmation(struct writer *writer, const struct plan *plan, const char *end)
{
    if (plan->peeks)
        write_line(writer, "if (!yy_confirm(YY_SELF, %s)) goto yy_by_tables;", end);
}

static void print_end(struct writer *writer, const struct plan *plan, uint32_t rule)
{
    const struct direct_end *end = &plan->direct->ends[rule];
    const char *pattern = pattern_comment(plan, plan->spec->rules.items[rule]);
    if (end->is_checked) {
        print_label(writer, "end", rule, pattern);
        print_check(writer, plan, rule);
        print_confirmation(writer, plan, "yy_cp + 1");
    }
    if (end->is_unchecked) {
        print_label(writer, "take", rule, end->is_checked ? NULL : pattern);
        print_confirmation(writer, plan, "yy_cp");
    }
    if (plan->rules[rule].is_skipped) {
        if (end->next_start == DEAD_STATE)
            write_line(writer, "if (YY_SKIPS(%u)) goto yy_restart;", rule);
        else
            write_line(writer, "if (YY_SKIPS(%u)) goto yy_start_%u;", rule, end->next_start);
    }
    if (end->goes_to_action)
        write_line(writer, "YY_TAKE(%u); goto yy_action_%u;", rule, rule);
    else
        write_line(writer, "yy_act = %u; goto yy_matched;", rule);
}

static void print_shared_ends(struct writer *writer, const struct plan *plan)
{
    if (plan->direct->checks_any) {
        write_gap(writer);
        text_add(&writer->text, "yy_end_any:\n");
        write_line(
            writer,
            "if (YY_IS_UNSURE(YY_PEEK) && !yy_ends_input(YY_SELF, yy_cp)) goto yy_by_tables;");
        print_confirmation(writer, plan, "yy_cp + 1");
        write_line(writer, "goto yy_matched;");
    }
    if (plan->peeks && plan->direct->one_byte_rules.count > 0) {
        text_add(&writer->text, "yy_take_any:\n");
        print_confirmation(writer, plan, "yy_cp");
        write_line(writer, "goto yy_matched;");
    }
    if (plan->direct->backs_up) {
        write_gap(writer);
        text_add(&writer->text, "yy_back_up:\n");
        write_line(writer, "if (YY_IS_UNSURE(YY_PEEK) || yy_accepted <= yy_bp || "
                           "yy_cp - yy_accepted > YY_LONG_BACK_UP)");
        write_line(writer, "    goto yy_by_tables;");
        print_confirmation(writer, plan, "yy_cp + 1");
        write_line(writer, "yy_cp = yy_accepted;");
        write_line(writer, "goto yy_matched;");
    }
}

void print_direct_code(struct writer *writer, const struct plan *plan)
{
    if (plan->walks_tables) {
        write_line(writer, "{");
        write_line(writer, "    size_t yy_length;");
        write_line(
            writer,
            "    yy_act = yy_walk_tables(yy_start_index(YY_SELF), yy_bp, YY_LIMIT, &yy_length);");
        write_line(writer, "    yy_cp += yy_length;");
        write_line(writer, "    if (yy_act != 0) goto yy_matched;");
        write_line(writer, "}");
    }
    if (!plan->direct) {
        write_line(writer, "goto yy_by_tables;");
        return;
    }
    write_line(writer, "{");
    writer->indent += 4;
    print_variables(writer, plan);
    print_starts(writer, plan);
    for (uint32_t number = 1; number < plan->machine->minimal.state_count; number++)
        if (plan->direct->states[number].has_code)
            print_state(writer, plan, number);
    write_gap(writer);
    for (uint32_t rule = 1; rule < plan->spec->rules.count; rule++)
        if (plan->direct->ends[rule].is_checked || plan->direct->ends[rule].is_unchecked)
            print_end(writer, plan, rule);
    print_shared_ends(writer, plan);
    writer->indent -= 4;
    write_line(writer, "}");
}
