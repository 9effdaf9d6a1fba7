// %option yylineno, where columns are not counted. With them, the interface's own file for columns counts the lines
// too.
//
// With buffers, the line is flex's variable. As in flex, neither a new input nor a change of buffer resets it.
#if MUNCH_PART == MUNCH_STATE && !MUNCH_HEAP
int yy_line;
#elif MUNCH_PART == MUNCH_ON_STARTING
yy_self->yy_line = 1;
#elif MUNCH_PART == MUNCH_ON_COPYING
yy_to->yy_line = yy_from->yy_line;
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_LINES
/* %option yylineno. */
#include "features/line_ends.c"

static YY_INLINE void yy_pass_over(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    if (yy_count_on(yy_self, yy_text, yy_end) > 0) yy_start_line(yy_self);
}

#define yy_pass_back(self, text, end) ((void)yy_count_back(self, text, end))

#if MUNCH_LONE_CR
#define yy_count_match(self, rule, match, end) yy_pass_over(self, match, end)
#else
#include MUNCH_GENERATED(rule_lines)

static YY_INLINE void yy_count_match(yy_scanner *yy_self, int yy_rule, const char *yy_match, const char *yy_end) {
    if (YY_LIKELY(yy_rule_lines[yy_rule] == 0)) return;
    if (yy_rule_lines[yy_rule] == YY_ANY_LINES) {
        yy_pass_over(yy_self, yy_match, yy_end);
        return;
    }
    yy_set_line(yy_self, yy_line_after(yy_current_line(yy_self), 1));
    yy_start_line(yy_self);
}
#endif
#elif !MUNCH_COLUMNS
#define yy_count_match(self, rule, match, end) ((void)0)
#define yy_pass_over(self, text, end) ((void)0)
#define yy_pass_back(self, text, end) ((void)0)
#endif
#endif
