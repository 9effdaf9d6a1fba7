#pragma once
/* %option tables-verify: the file is only compared with the tables that the scanner has. */
#include "interface/tables_file.c"

static int yy_is_target(MUNCH_STATE_TYPE *yy_targets, size_t yy_index, unsigned long yy_state) {
    (void)yy_targets;
    return yy_state == yy_transition((unsigned)(yy_index / YY_CLASS_COUNT), (unsigned)(yy_index % YY_CLASS_COUNT));
}

int yytables_fload(FILE *yy_file MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yy_read_tables(yy_file, NULL, yy_is_target);
}

int yytables_destroy(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return 0;
}
