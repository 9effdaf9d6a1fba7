#pragma once
#include "common/location.h"

#include <stddef.h>

/* What unput() has pushed does not change the columns of the text after it. */
struct yy_pushes {
    /* The bytes from the cursor to the end of what was pushed. Past that end it is negative, since the token may yet be
     * given back. */
    ptrdiff_t yy_count;
    int yy_are_pending, yy_column_after;
};

struct yy_columns {
    struct yy_location yy_place;
    int yy_token_column; /* the characters on the line before yy_token */
    /* Under %array, what yymore() keeps is in yytext alone, so yytext starts before yy_token. */
    int yy_text_line, yy_text_column;
    struct yy_pushes yy_pushes;
};
