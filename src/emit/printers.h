/* The parts of a scanner that differ from spec to spec. The runtime includes each by its name. */
#ifndef MUNCH_EMIT_PRINTERS_H
#define MUNCH_EMIT_PRINTERS_H

#include "emit/plan.h"

/* print_spec.c */
void print_banner(struct writer *writer, const struct plan *plan);
void print_renames(struct writer *writer, const struct plan *plan);
void print_conditions(struct writer *writer, const struct plan *plan);
void print_top_code(struct writer *writer, const struct plan *plan);
void print_definitions_code(struct writer *writer, const struct plan *plan);
void print_entry_code(struct writer *writer, const struct plan *plan);
void print_user_code(struct writer *writer, const struct plan *plan);

/* A rule's pattern, fit for a comment. */
const char *pattern_comment(const struct plan *plan, const struct rule *rule);

/* private_names.c */
void begin_private_names(struct writer *writer, const struct plan *plan);
void end_private_names(struct writer *writer, const struct plan *plan);

/* print_tables.c */
void print_tables(struct writer *writer, const struct plan *plan);
void print_lane_tables(struct writer *writer, const struct plan *plan);
void print_lane_classes(struct writer *writer, const struct plan *plan);
void print_bit_places(struct writer *writer, const struct plan *plan);
void print_byte_sets(struct writer *writer, const struct plan *plan);
void print_rule_lines(struct writer *writer, const struct plan *plan);
void print_rule_lists(struct writer *writer, const struct plan *plan);

/* print_direct.c */
void print_one_byte_rules(struct writer *writer, const struct plan *plan);
void print_direct_states(struct writer *writer, const struct plan *plan);

/* print_tags.c */
void print_tag_functions(struct writer *writer, const struct plan *plan);
void print_head_lengths(struct writer *writer, const struct plan *plan);
void print_capture_calls(struct writer *writer, const struct plan *plan);

/* print_actions.c */

/* What yy_act is for a rule. An <<EOF>> rule has a number for each of its conditions. */
uint32_t action_number(const struct spec *spec, const struct rule *rule, size_t which);

void print_rule_line_numbers(struct writer *writer, const struct plan *plan);
void print_rule_values(struct writer *writer, const struct plan *plan);
void print_actions(struct writer *writer, const struct plan *plan);

#endif
