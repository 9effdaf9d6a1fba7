int yy_start, yy_at_line_start; /* yy_start is twice the start condition */
#if MUNCH_LINES
int yy_line, yy_column;
#endif
#if MUNCH_STACK
int yy_depth;
MUNCH_CONDITION_TYPE yy_stack[YYSPAN_STACK_DEPTH];
#endif
#if MUNCH_INDENTATION
unsigned yy_widths[YYSPAN_INDENT_DEPTH];
#endif
