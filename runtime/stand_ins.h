/* What the generated parts of a scanner define, for an editor or a linter. See words.h. */
#pragma once
#include "common/compiler.h"

#include <stddef.h>

/* A file that is opened alone lacks the namespace that its includer opens. */
#undef YY_BEGIN_PRIVATE
#undef YY_END_PRIVATE
#define YY_BEGIN_PRIVATE
#define YY_END_PRIVATE

#define YY_NUM_RULES 2
#define YY_CLASS_COUNT 2
#define YY_RETURNS_INT 1
#define YY_BUF_SIZE 16384
#define YYLMAX 8192
#define YY_STATE_EOF(condition) (YY_NUM_RULES + 2 + (condition))
#define YY_STATE_INDENT(condition) YY_STATE_EOF(1 + (condition))
#define YY_STATE_DEDENT(condition) YY_STATE_EOF(2 + (condition))
#define YY_EXTRA_TYPE void *
#define YYTABLES_NAME "yytables"

/* The automaton and its rules. */
#define YY_ANY_LINES 2
extern const unsigned char yy_class_of_byte[], yy_start_states[], yy_rule_of_state[], yy_final_states[],
    yy_model_base[], yy_model_targets[], yy_exception_base[], yy_exception_class[], yy_exception_target[],
    yy_byte_sets[], yy_rule_lines[], yy_may_reject[], yy_rule_lists[], yy_rule_list_of_state[], yy_lookahead_of_rule[];
extern const unsigned long yy_invisible_ranges[2];
extern const int yy_rule_values[], yy_rule_linenum[];
extern const unsigned long yy_lookahead_ranges[];
extern const struct yy_lookahead *const yy_lookaheads;

/* The keywords. */
extern const struct yy_keyword_set *const yy_keyword_sets;
extern const char yy_keywords[][16];
extern const unsigned char yy_keyword_rules[], yy_keyword_displacements[];

/* The lanes. */
#define YY_SKIPPED_STATES 1
#define YY_SKIPPED_STATE_COUNT 1
#define YY_FIRST_STATES 2
#define YY_HAS_STARTS 1
#define YY_SPARSE 9
#define YY_COLUMN_UNITS 3
#define YY_STATES_IN_UNIT 1
extern const unsigned char yy_lane_columns[][3], *const yy_lane_column_of_byte[], yy_lane_entries[], yy_lane_rules[3],
    yy_lane_next_entries[], yy_lane_classes[];
extern const unsigned char yy_first_verdicts[], yy_verdict_rows[], yy_verdict_choices[][256];
extern const unsigned yy_bit_places[];

/* What a Bison parser's header would declare. */
typedef int YYSTYPE;
typedef struct {
    int first_line, first_column, last_line, last_column;
} YYLTYPE;
