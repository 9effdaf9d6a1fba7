#pragma once
/* %option yylineno. */
#include "features/newlines.c"
#include "features/no_columns.h"
#include MUNCH_GENERATED(rule_lines)

/* A reentrant scanner leaves it to the actions to count columns, and only starts each line at 0. */
static YY_INLINE void yy_pass_lines(yy_scanner *yy_self, size_t yy_count) {
    if (yy_count == 0) return;
    yy_add_lines(yy_self, yy_count);
    if (YY_IS_REENTRANT) yy_set_column(yy_self, 0);
}

static YY_INLINE void yy_pass_over(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    yy_pass_lines(yy_self, yy_count_newlines(yy_text, yy_end));
}

static YY_INLINE void yy_count_match(yy_scanner *yy_self, int yy_rule, const char *yy_match, const char *yy_end) {
    if (YY_LIKELY(yy_rule_lines[yy_rule] == 0)) return;
    if (yy_rule_lines[yy_rule] == YY_ANY_LINES)
        yy_pass_over(yy_self, yy_match, yy_end);
    else
        yy_pass_lines(yy_self, 1);
}

static YY_UNUSED void yy_pass_back(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    yy_set_line(yy_self, yy_current_line(yy_self) - (int)yy_count_newlines(yy_text, yy_end));
}
