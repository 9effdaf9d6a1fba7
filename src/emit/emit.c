#include "emit/emit.h"

#include "emit/printers.h"
#include "emit/symbols.h"

static const struct printer printers[] = {
    {"actions", print_actions},
    {"banner", print_banner},
    {"base_class", print_base_class},
    {"bit_places", print_bit_places},
    {"byte_sets", print_byte_sets},
    {"capture_calls", print_capture_calls},
    {"capture_functions", print_capture_functions},
    {"capture_names", print_capture_names},
    {"character_rows", print_character_rows},
    {"condition_names", print_condition_names},
    {"condition_numbers", print_condition_numbers},
    {"conditions", print_conditions},
    {"definitions_code", print_definitions_code},
    {"direct_code", print_direct_code},
    {"entry_code", print_entry_code},
    {"extra_type", print_extra_type},
    {"facts", print_facts},
    {"head_lengths", print_head_lengths},
    {"header_macros", print_header_macros},
    {"invisibles", print_invisibles},
    {"keywords", print_keywords},
    {"kind_numbers", print_kind_numbers},
    {"kind_rows", print_kind_rows},
    {"lane_classes", print_lane_classes},
    {"lane_tables", print_lane_tables},
    {"late_option_macros", print_late_option_macros},
    {"lexer_class", print_lexer_class},
    {"lookaheads", print_lookaheads},
    {"option_macros", print_option_macros},
    {"quick_return", print_quick_return},
    {"rejecting_rules", print_rejecting_rules},
    {"renames", print_renames},
    {"rule_line_numbers", print_rule_line_numbers},
    {"rule_lines", print_rule_lines},
    {"rule_lists", print_rule_lists},
    {"rule_values", print_rule_values},
    {"shared_return", print_shared_return},
    {"split_functions", print_split_functions},
    {"states", print_states},
    {"top_code", print_top_code},
    {"transitions", print_transitions},
    {"used_condition_names", print_used_condition_names},
    {"user_code", print_user_code},
    {"verdicts", print_verdicts},
    {"yylex_start", print_yylex_start},
    {NULL, NULL},
};

static struct text write_file(const struct plan *plan, const char *file_name, bool is_header)
{
    struct writer writer = {
        .text.arena = plan->arena,
        .source = plan->spec->source,
        .file_name = plan->spec->options.no_line_directives ? NULL : file_name,
    };
    struct loom loom = {
        .writer = &writer,
        .plan = plan,
        .symbols = symbols_of(plan, is_header),
        .printers = printers,
        .included.arena = plan->arena,
    };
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
                plan->table.model_moves.count + plan->table.exception_moves.count);
    if (plan->lanes)
        text_format(out, "lane states: %u\n", plan->lanes->state_count);
    if (plan->direct)
        text_format(out, "states in direct code: %u\n", plan->direct->state_count);
    if (plan->keywords.count > 0)
        text_format(out, "keywords found by a hash: %u\n", plan->keywords.count);
    text_format(out, "engines:%s%s table\n", plan->lanes ? " lanes" : "",
                plan->direct ? " direct" : "");
    text_format(out, "why: %s\n", plan->reason);
    text_format(out, "backing up: %s\n",
                plan->backs_up_far ? "unbounded, kept linear" : "none or bounded");
}
