#if MUNCH_STACK
/* A depth that another scanner's header has set is not this one's. One from the program holds for both. */
#ifdef YY_SETS_STACK_DEPTH
#undef YYSPAN_STACK_DEPTH
#elif !defined YYSPAN_STACK_DEPTH
#define YY_SETS_STACK_DEPTH
#endif
#endif
#if MUNCH_INDENTATION
#ifdef YY_SETS_INDENT_DEPTH
#undef YYSPAN_INDENT_DEPTH
#elif !defined YYSPAN_INDENT_DEPTH
#define YY_SETS_INDENT_DEPTH
#endif
#endif
