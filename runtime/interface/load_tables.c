#pragma once
/* The loaded tables serve every scanner of this file. */
#include "interface/tables_file.c"

static int yy_store_target(MUNCH_STATE_TYPE *yy_targets, size_t yy_index, unsigned long yy_state) {
    yy_targets[yy_index] = (MUNCH_STATE_TYPE)yy_state;
    return yy_state < MUNCH_STATE_COUNT;
}

int yytables_fload(FILE *yy_file MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    MUNCH_STATE_TYPE *yy_targets =
        (MUNCH_STATE_TYPE *)yyalloc(YY_TARGET_COUNT * sizeof *yy_targets MUNCH_LAST_ARGUMENT);
    if (!yy_targets) {
        errno = ENOMEM;
        return -1;
    }
    if (yy_read_tables(yy_file, yy_targets, yy_store_target) != 0) {
        yyfree(yy_targets MUNCH_LAST_ARGUMENT);
        errno = EINVAL;
        return -1;
    }
    yytables_destroy(MUNCH_ONLY_ARGUMENT);
    yy_loaded_targets = yy_targets;
    return 0;
}

int yytables_destroy(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (yy_loaded_targets) yyfree(yy_loaded_targets MUNCH_LAST_ARGUMENT);
    yy_loaded_targets = NULL;
    return 0;
}
