#pragma once
#include "buffers/contents.h"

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
    yyg->yy_start = 1;
    if (YY_USES_STANDARD_STREAMS) {
        yyin = stdin;
        yyout = stdout;
    }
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
    yy_free_scanner(YY_SELF);
    yyfree(yyscanner, yyscanner);
    return 0;
}
