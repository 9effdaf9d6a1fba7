/* The beginning and the end of a scanner. */

#if MUNCH_REENTRANT
static YY_INLINE void yy_clear_guts(struct yyguts_t *yyg)
{
    memset((void *)yyg, 0, offsetof(struct yyguts_t, yy_self));
    yy_clear_scanner(YY_SELF);
    yyg->yy_start = 1;
#if MUNCH_STANDARD_STREAMS
    yyin = stdin;
    yyout = stdout;
#endif
}

/* `yyscanner` is what yyalloc gets to see. */
static YY_INLINE int yy_make_scanner(yyscan_t *yy_result, yyscan_t yyscanner)
{
    if (!yy_result) {
        errno = EINVAL;
        return 1;
    }
    *yy_result = (yyscan_t)yyalloc(sizeof(struct yyguts_t), yyscanner);
    if (!*yy_result) {
        errno = ENOMEM;
        return 1;
    }
    yy_clear_guts((struct yyguts_t *)*yy_result);
    return 0;
}

int yylex_init(yyscan_t *yy_result)
{
    return yy_make_scanner(yy_result, NULL);
}

int yylex_init_extra(MUNCH_EXTRA_TYPE yy_extra, yyscan_t *yy_result)
{
    struct yyguts_t yy_early;
    yy_clear_guts(&yy_early);
    yy_early.yyextra_r = yy_extra;
    if (yy_make_scanner(yy_result, &yy_early) != 0)
        return 1;
    ((struct yyguts_t *)*yy_result)->yyextra_r = yy_extra;
    return 0;
}

int yylex_destroy(yyscan_t yyscanner)
{
    MUNCH_DECLARE_GUTS;
    yy_free_scanner(YY_SELF);
    yy_release(YY_SELF, yyg->yy_start_stack);
    yyfree(yyscanner, yyscanner);
    return 0;
}
#else
#if MUNCH_STANDARD_STREAMS
#ifdef __GNUC__
__attribute__((__constructor__))
#endif
static void
yy_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}

#endif
int yylex_destroy(void)
{
    yy_free_scanner(YY_SELF);
    yy_clear_scanner(YY_SELF);
#if MUNCH_STACK
    yy_release(YY_SELF, yy_start_stack);
    yy_start_stack = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
#endif
#if MUNCH_ARRAY
    yy_more_flag = yy_more_offset = 0;
#endif
#if MUNCH_LINES
    yylineno = 1;
#endif
#if MUNCH_STANDARD_STREAMS
    yy_use_standard_streams();
#else
    yyin = yyout = NULL;
#endif
    yy_init = 0;
    yy_start = 1;
    return 0;
}
#endif
