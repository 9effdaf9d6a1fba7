/* What the generated parts of a scanner define, for an editor or a linter. See words.h. */
#pragma once
#include "common/compiler.h"

/* A file that is opened alone lacks the namespace that its includer opens. */
#undef YY_BEGIN_PRIVATE
#undef YY_END_PRIVATE
#define YY_BEGIN_PRIVATE
#define YY_END_PRIVATE

/* For the functions that munch leaves out of a scanner that is not reentrant. */
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;

#define YY_NUM_RULES 2
#define YY_CLASS_COUNT 2
#define YY_HAS_LINE_STARTS 1
#define YY_HAS_INDENTATION MUNCH_INDENTATION
#define YY_HAS_BOM MUNCH_BOM
#define YY_HAS_ARRAY MUNCH_ARRAY
#define YY_HAS_REJECT MUNCH_REJECT
#define YY_IS_UNICODE 1
#define YY_READS_INVALID 1
#define YY_IS_REENTRANT MUNCH_REENTRANT
#define YY_RETURNS_INT 1
#define YY_COUNTS_LINES MUNCH_LINES
#define YY_LOADS_TABLES MUNCH_LOADS_TABLES
#define YY_TRACES MUNCH_TRACES
#define YY_USES_STANDARD_STREAMS MUNCH_STANDARD_STREAMS
#define YY_IS_ALWAYS_INTERACTIVE 0
#define YY_IS_BATCH 0
#define YY_KEEPS_TAKEN_BYTES 0
#define YY_NAMES_BUFFER_STACK 0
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
