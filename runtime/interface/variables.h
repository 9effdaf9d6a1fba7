#if MUNCH_PLAIN
/* The one scanner of this file. */
FILE *yyin, *yyout;
#if !MUNCH_ARRAY
char *yytext;
#endif
int yyleng, yylineno = 1;
#if MUNCH_DEBUG
int yy_flex_debug = 1;
#else
int yy_flex_debug;
#endif

static struct yy_scanner yy_self;
static int yy_init, yy_start = 1, yy_n_chars;
#if MUNCH_STACK
static int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
#endif
#endif
