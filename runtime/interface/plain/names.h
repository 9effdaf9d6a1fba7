#pragma once
/* A plain scanner keeps flex's variables in the file's own. */
#include "interface/c/names.h"
#include "interface/plain/variables.h"

FILE *yyin, *yyout;
#if !MUNCH_ARRAY
char *yytext;
#endif
int yyleng, yylineno = 1, yy_flex_debug = YY_TRACES;

static char *yy_c_buf_p;  /* the cursor, where the next token starts */
static char yy_hold_char; /* the byte that belongs there, while a NUL ends yytext */
static int yy_n_chars, yy_init, yy_start = 1, yy_did_buffer_switch_on_eof;
static YY_BUFFER_STATE *yy_buffer_stack;
static size_t yy_buffer_stack_top, yy_buffer_stack_max;
#if MUNCH_STACK
static int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
#endif

#define YY_SELF yy_only_scanner()
#define YY_OWN(name) (name)
