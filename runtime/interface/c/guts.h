#pragma once
#include "interface/c/settings.h"

/* The layout is flex's, since some programs keep a copy of it. munch has no use for the reserved members. */
struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    YY_BUFFER_STATE *yy_buffer_stack;
    char yy_hold_char; /* the byte that belongs at the cursor, while a NUL ends yytext */
    int yy_n_chars, yyleng_r;
    char *yy_c_buf_p; /* the cursor, where the next token starts */
    int yy_init, yy_start, yy_did_buffer_switch_on_eof;
    int yy_start_stack_ptr, yy_start_stack_depth, *yy_start_stack;
    int yy_reserved_1;
    char *yy_reserved_2;
    int yylineno_r, yy_flex_debug_r;
#if MUNCH_ARRAY
    char yytext_r[YYLMAX], *yy_reserved_3;
#else
    char *yytext_r;
#endif
    int yy_reserved_4[2];
#if MUNCH_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if MUNCH_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
};
#if MUNCH_BRIDGE

#undef yylval
#define yylval yyg->yylval_r
#endif
#if MUNCH_BISON_LOCATIONS
#undef yylloc
#define yylloc yyg->yylloc_r
#endif
