#pragma once
#if MUNCH_TRACES
/* %option debug. */
#include "buffers/state.c"
#include MUNCH_GENERATED(rule_line_numbers)

#if MUNCH_CLASS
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
#else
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
#endif
#else
#define yy_trace_action(self, action) ((void)0)
#define yy_trace_read(self) ((void)0)
#endif
