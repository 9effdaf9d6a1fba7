#pragma once
#include "buffers/matching.c"

#if MUNCH_STANDARD_STREAMS
#define YY_SET_DEFAULTS (YY_OWN(yy_start) = 1, yyin = stdin, yyout = stdout)
#else
#define YY_SET_DEFAULTS (YY_OWN(yy_start) = 1, yyin = yyout = NULL)
#endif

/* Starts afresh. As in flex, the buffers are left to the program, which may still delete them. */
static int yy_init_globals(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_release_scanner(YY_SELF);
    memset(&YY_SELF->yy_token, 0, (size_t)((char *)(YY_SELF + 1) - (char *)&YY_SELF->yy_token));
    YY_OWN(yy_buffer_stack) = NULL;
    YY_OWN(yy_c_buf_p) = NULL;
    YY_OWN(yy_buffer_stack_top) = YY_OWN(yy_buffer_stack_max) = 0;
    YY_OWN(yy_init) = YY_NOT_STARTED;
    YY_SET_DEFAULTS;
#define MUNCH_PART MUNCH_ON_RESETTING
#include "feature_list.h"
    return 0;
}

#if MUNCH_REENTRANT
/* `yyscanner` is what yyalloc gets to see. */
static YY_INLINE int yy_make_scanner(yyscan_t *yy_made_scanner, yyscan_t yyscanner) {
    struct yyguts_t *yyg;
    if (!yy_made_scanner) {
        errno = EINVAL;
        return 1;
    }
    yyg = (struct yyguts_t *)yyalloc(sizeof(yy_scanner), yyscanner);
    *yy_made_scanner = yyscanner = yyg;
    if (!yyscanner) {
        errno = ENOMEM;
        return 1;
    }
    yy_clear_scanner(YY_SELF);
    YY_SET_DEFAULTS;
    return 0;
}

int yylex_init(yyscan_t *yy_made_scanner) { return yy_make_scanner(yy_made_scanner, NULL); }

int yylex_init_extra(MUNCH_EXTRA_TYPE yy_given_extra, yyscan_t *yy_made_scanner) {
    struct yyguts_t yy_early_guts;
    memset((void *)&yy_early_guts, 0, sizeof yy_early_guts);
    yy_early_guts.yyextra_r = yy_given_extra;
    if (yy_make_scanner(yy_made_scanner, &yy_early_guts) != 0) return 1;
    ((struct yyguts_t *)*yy_made_scanner)->yyextra_r = yy_given_extra;
    return 0;
}

int yylex_destroy(yyscan_t yyscanner) {
    MUNCH_DECLARE_GUTS;
    yy_free_buffers(YY_SELF);
    yy_release_scanner(YY_SELF);
    yyfree(yyscanner, yyscanner);
    return 0;
}
#else
int yylex_destroy(void) {
    yy_free_buffers(YY_SELF);
    return yy_init_globals();
}
#if MUNCH_STANDARD_STREAMS

/* %option stdinit. The standard streams are no constants, so they cannot be initializers. */
#ifdef YY_IS_GNU_C
static __attribute__((__constructor__)) void yy_use_standard_streams(void) { YY_SET_DEFAULTS; }
#endif
#endif
#endif
