#pragma once
// Getting and setting the scanner's variables.
#include "interface/settings.h"

#if MUNCH_KEEPS(yyget_debug)
int yyget_debug(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yy_flex_debug;
}
#endif

#if MUNCH_KEEPS(yyset_debug)
void yyset_debug(int yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_flex_debug = yy_given_value;
}
#endif

#if MUNCH_KEEPS(yyget_in)
FILE *yyget_in(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyin;
}
#endif

#if MUNCH_KEEPS(yyset_in)
void yyset_in(FILE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yyin = yy_given_value;
}
#endif

#if MUNCH_KEEPS(yyget_out)
FILE *yyget_out(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyout;
}
#endif

#if MUNCH_KEEPS(yyset_out)
void yyset_out(FILE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yyout = yy_given_value;
}
#endif

#if MUNCH_KEEPS(yyget_leng)
int yyget_leng(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyleng;
}
#endif

#if MUNCH_KEEPS(yyget_text)
char *yyget_text(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yytext;
}
#endif

#if MUNCH_KEEPS(yyget_lineno) && MUNCH_REENTRANT
int yyget_lineno(yyscan_t yyscanner) {
    MUNCH_DECLARE_GUTS;
    return YY_CURRENT_BUFFER ? yylineno : 0;
}
#elif MUNCH_KEEPS(yyget_lineno)
int yyget_lineno(void) { return yylineno; }
#endif

#if MUNCH_KEEPS(yyset_lineno) && MUNCH_REENTRANT
void yyset_lineno(int yy_given_value, yyscan_t yyscanner) {
    MUNCH_DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER) YY_FATAL_ERROR("yyset_lineno called with no buffer");
    yylineno = yy_given_value;
}
#elif MUNCH_KEEPS(yyset_lineno)
void yyset_lineno(int yy_given_value) { yylineno = yy_given_value; }
#endif

#if MUNCH_KEEPS(yyget_column)
int yyget_column(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return YY_CURRENT_BUFFER ? yycolumn : 0;
}
#endif

#if MUNCH_KEEPS(yyset_column)
void yyset_column(int yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER) YY_FATAL_ERROR("yyset_column called with no buffer");
    yycolumn = yy_given_value;
}
#endif

#if MUNCH_KEEPS(yyget_extra)
MUNCH_EXTRA_TYPE yyget_extra(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyextra;
}
#endif

#if MUNCH_KEEPS(yyset_extra)
void yyset_extra(MUNCH_EXTRA_TYPE yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yyextra = yy_given_value;
}
#endif

#if MUNCH_KEEPS(yyget_lval)
YYSTYPE *yyget_lval(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yylval;
}
#endif

#if MUNCH_KEEPS(yyset_lval)
void yyset_lval(YYSTYPE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yylval = yy_given_value;
}
#endif

#if MUNCH_KEEPS(yyget_lloc)
YYLTYPE *yyget_lloc(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yylloc;
}
#endif

#if MUNCH_KEEPS(yyset_lloc)
void yyset_lloc(YYLTYPE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yylloc = yy_given_value;
}
#endif
