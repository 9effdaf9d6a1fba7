#pragma once
/* %option debug. */
#include "buffers/state.c"
#include MUNCH_GENERATED(rule_line_numbers)

static void yy_trace_action(yy_scanner *yy_self YY_UNUSED, int yy_act) {
    MUNCH_DECLARE_HANDLE;
    if (yy_flex_debug && yy_act < YY_NUM_RULES)
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yy_rule_linenum[yy_act], yytext);
    else if (yy_flex_debug && yy_act == YY_NUM_RULES)
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    else if (yy_flex_debug)
        fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
}

static void yy_trace_read(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    if (yy_flex_debug) fprintf(stderr, "%s\n", "--(end of buffer or a NUL)");
}
