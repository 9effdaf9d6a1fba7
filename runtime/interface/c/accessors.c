#pragma once
// Getting and setting the scanner's variables.
#include "interface/settings.h"

int yyget_debug(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yy_flex_debug;
}

void yyset_debug(int yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_flex_debug = yy_given_value;
}

FILE *yyget_in(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyin;
}

void yyset_in(FILE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yyin = yy_given_value;
}

FILE *yyget_out(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyout;
}

void yyset_out(FILE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yyout = yy_given_value;
}

int yyget_leng(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyleng;
}

char *yyget_text(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yytext;
}

int yyget_lineno(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return YY_IS_REENTRANT && !YY_CURRENT_BUFFER ? 0 : yylineno;
}

void yyset_lineno(int yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (YY_IS_REENTRANT && !YY_CURRENT_BUFFER) YY_FATAL_ERROR("yyset_lineno called with no buffer");
    yylineno = yy_given_value;
}

int yyget_column(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return YY_CURRENT_BUFFER ? yycolumn : 0;
}

void yyset_column(int yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER) YY_FATAL_ERROR("yyset_column called with no buffer");
    yycolumn = yy_given_value;
}

MUNCH_EXTRA_TYPE yyget_extra(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yyextra;
}

void yyset_extra(MUNCH_EXTRA_TYPE yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yyextra = yy_given_value;
}

YYSTYPE *yyget_lval(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yylval;
}

void yyset_lval(YYSTYPE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yylval = yy_given_value;
}

YYLTYPE *yyget_lloc(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yylloc;
}

void yyset_lloc(YYLTYPE *yy_given_value MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yylloc = yy_given_value;
}
