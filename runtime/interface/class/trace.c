#pragma once
/* %option debug. */
#include "buffers/state.c"
#include MUNCH_GENERATED(rule_line_numbers)

static void yy_trace_action(yy_scanner *yy_self, int yy_act) {
    if (YY_SHARED(yy_flex_debug) && yy_act < YY_NUM_RULES)
        std::cerr << "--accepting rule at line " << yy_rule_linenum[yy_act] << "(\"" << YY_TEXT << "\")\n";
    else if (YY_SHARED(yy_flex_debug) && yy_act == YY_NUM_RULES)
        std::cerr << "--accepting default rule (\"" << YY_TEXT << "\")\n";
    else if (YY_SHARED(yy_flex_debug))
        std::cerr << "--EOF (start condition " << (YY_SHARED(yy_start) - 1) / 2 << ")\n";
}

static void yy_trace_read(yy_scanner *yy_self) {
    if (YY_SHARED(yy_flex_debug)) std::cerr << "--(end of buffer or a NUL)\n";
}
