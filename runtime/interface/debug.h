#if MUNCH_CLASS
if (yy_flex_debug && yy_act < YY_NUM_RULES)
    std::cerr << "--accepting rule at line " << yy_rule_linenum[yy_act] << "(\"" << yytext
              << "\")\n";
else if (yy_flex_debug && yy_act == YY_NUM_RULES)
    std::cerr << "--accepting default rule (\"" << yytext << "\")\n";
else if (yy_flex_debug)
    std::cerr << "--EOF (start condition " << YY_START << ")\n";
#else
if (yy_flex_debug && yy_act < YY_NUM_RULES)
    fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)yy_rule_linenum[yy_act],
            yytext);
else if (yy_flex_debug && yy_act == YY_NUM_RULES)
    fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
else if (yy_flex_debug)
    fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
#endif
