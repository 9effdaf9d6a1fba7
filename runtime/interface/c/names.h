#pragma once
#include "interface/steps.h"

typedef int yy_state_type;
#if MUNCH_STDIO
static YY_UNUSED yynoreturn void yy_fatal_error(const char *MUNCH_LAST_PARAMETER);
#endif
static YY_UNUSED void yy_load_buffer_state(MUNCH_ONLY_PARAMETER);
static YY_UNUSED void yy_init_buffer(YY_BUFFER_STATE, FILE *MUNCH_LAST_PARAMETER);
static YY_UNUSED void yyensure_buffer_stack(MUNCH_ONLY_PARAMETER);
static YY_UNUSED int yy_init_globals(MUNCH_ONLY_PARAMETER);

#if MUNCH_REENTRANT
/* A reentrant scanner keeps flex's variables in a struct yyguts_t, which its code calls `yyg`. */
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yyextra yyg->yyextra_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yy_flex_debug yyg->yy_flex_debug_r

#define YY_SELF YY_CONVERT(yy_scanner *, YY_CONVERT(void *, yyg))
#define YY_OWN(name) (yyg->name)
#else
#include "interface/c/variables.h"

MUNCH_STORAGE FILE *yyin, *yyout;
#if !MUNCH_ARRAY
MUNCH_STORAGE char *yytext;
#endif
MUNCH_STORAGE int yyleng, yylineno = 1, yy_flex_debug = MUNCH_TRACES;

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
#endif
