#pragma once
/* Gives Bison the token's location. */

#ifdef __cplusplus
#define YY_COPY_LOCATION yylocation.yy_copy_to(*yylloc, NULL)
#else
#define YY_COPY_LOCATION                                                                         \
    (yylloc->first_line = yylocation.first_line, yylloc->first_column = yylocation.first_column, \
     yylloc->last_line = yylocation.last_line, yylloc->last_column = yylocation.last_column)
#endif
