/* The parts of a scanner that differ from spec to spec. The runtime includes each by its name. */
#ifndef MUNCH_EMIT_PRINTERS_H
#define MUNCH_EMIT_PRINTERS_H

#include "emit/plan.h"

typedef void printer_function(struct writer *writer, const struct plan *plan);

/* print_spec.c */
printer_function print_banner, print_renames, print_conditions, print_used_condition_names,
    print_condition_names, print_condition_numbers, print_top_code, print_definitions_code,
    print_entry_code, print_user_code;

/* A rule's pattern, fit for a comment. */
const char *pattern_comment(const struct plan *plan, const struct rule *rule);

/* print_options.c */
printer_function print_facts, print_option_macros, print_late_option_macros, print_header_macros,
    print_extra_type, print_base_class, print_lexer_class, print_yylex_start;

/* print_tables.c */
printer_function print_states, print_transitions, print_byte_sets, print_rule_lines,
    print_rejecting_rules, print_rule_lists, print_lookaheads;

void print_classes(struct writer *writer, const char *name, const struct byte_classes *classes);

/* print_lanes.c, print_keywords.c and print_direct.c */
printer_function print_lane_tables, print_verdicts, print_lane_classes, print_bit_places,
    print_keywords, print_direct_code;

/* print_kinds.c */
printer_function print_kind_numbers, print_kind_rows, print_character_rows, print_invisibles;

/* print_tags.c */
printer_function print_split_functions, print_head_lengths, print_capture_names,
    print_capture_functions, print_capture_calls;

/* print_actions.c */
printer_function print_rule_line_numbers, print_rule_values, print_quick_return,
    print_shared_return, print_actions;

#endif
