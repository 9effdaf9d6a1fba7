#include "emit/emit.h"

#include "emit/printers.h"
#include "emit/symbols.h"

static const struct printer printers[] = {
    {"actions", print_actions},
    {"banner", print_banner},
    {"begin_private_names", begin_private_names},
    {"bit_places", print_bit_places},
    {"byte_sets", print_byte_sets},
    {"capture_calls", print_capture_calls},
    {"conditions", print_conditions},
    {"definitions_code", print_definitions_code},
    {"direct_states", print_direct_states},
    {"end_private_names", end_private_names},
    {"entry_code", print_entry_code},
    {"head_lengths", print_head_lengths},
    {"lane_classes", print_lane_classes},
    {"lane_tables", print_lane_tables},
    {"one_byte_rules", print_one_byte_rules},
    {"renames", print_renames},
    {"rule_line_numbers", print_rule_line_numbers},
    {"rule_lines", print_rule_lines},
    {"rule_lists", print_rule_lists},
    {"rule_values", print_rule_values},
    {"tables", print_tables},
    {"tag_functions", print_tag_functions},
    {"top_code", print_top_code},
    {"user_code", print_user_code},
    {NULL, NULL},
};

static struct text write_file(const struct plan *plan, const char *file_name, bool is_header)
{
    struct writer writer = {
        .text.arena = plan->arena,
        .source = plan->spec->source,
        .file_name = plan->spec->options.no_line_directives ? NULL : file_name,
    };
    struct loom loom = {&writer, plan, symbols_of(plan, is_header), printers};
    weave(&loom, is_header ? "header.h" : "scanner.c");
    return writer.text;
}

struct text write_scanner(const struct plan *plan, const char *file_name)
{
    return write_file(plan, file_name, false);
}

struct text write_header(const struct plan *plan, const char *file_name)
{
    return write_file(plan, file_name, true);
}

void describe_plan(struct text *out, const struct plan *plan)
{
    const struct machine *machine = plan->machine;
    text_format(out, "rules: %u\n", spec_default_rule(plan->spec) - 1);
    text_format(out, "start conditions: %zu\n", plan->spec->conditions.count);
    text_format(out, "NFA states: %zu\n", machine->nfa.states.count);
    text_format(out, "DFA states: %u\n", machine->dfa.state_count - 1);
    text_format(out, "minimal states: %u\n", machine->minimal.state_count - 1);
    text_format(out, "byte classes: %u\n", machine->minimal.classes.count);
    text_format(out, "table entries: %zu\n",
                plan->table.full_moves.count + plan->table.model_moves.count +
                    plan->table.exception_moves.count);
    if (plan->lanes)
        text_format(out, "lane states: %u\n", plan->lanes->state_count);
    text_format(out, "engines:%s%s table\n", plan->lanes ? " lanes" : "",
                plan->direct ? " direct" : "");
    text_format(out, "backing up: %s\n",
                plan->remembers_failures ? "unbounded, kept linear" : "none or bounded");
}
