/* Getting and setting the scanner's variables. */
#if MUNCH_WITH_YYGET_DEBUG

int yyget_debug(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yy_flex_debug;
}
#endif
#if MUNCH_WITH_YYSET_DEBUG

void yyset_debug(int yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    yy_flex_debug = yy_value;
}
#endif
#if MUNCH_WITH_YYGET_IN

FILE *yyget_in(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yyin;
}
#endif
#if MUNCH_WITH_YYSET_IN

void yyset_in(FILE *yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    yyin = yy_value;
}
#endif
#if MUNCH_WITH_YYGET_OUT

FILE *yyget_out(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yyout;
}
#endif
#if MUNCH_WITH_YYSET_OUT

void yyset_out(FILE *yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    yyout = yy_value;
}
#endif
#if MUNCH_WITH_YYGET_LENG

int yyget_leng(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yyleng;
}
#endif
#if MUNCH_WITH_YYGET_TEXT

char *yyget_text(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yytext;
}
#endif
#if MUNCH_WITH_YYGET_LINENO

int yyget_lineno(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
#if MUNCH_REENTRANT
    return YY_CURRENT_BUFFER ? yylineno : 0;
#else
    return yylineno;
#endif
}
#endif
#if MUNCH_WITH_YYSET_LINENO

void yyset_lineno(int yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
#if MUNCH_REENTRANT
    if (!YY_CURRENT_BUFFER)
        YY_FATAL_ERROR("yyset_lineno called with no buffer");
#endif
    yylineno = yy_value;
}
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYGET_COLUMN

int yyget_column(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return YY_CURRENT_BUFFER ? yycolumn : 0;
}
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYSET_COLUMN

void yyset_column(int yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER)
        YY_FATAL_ERROR("yyset_column called with no buffer");
    yycolumn = yy_value;
}
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYGET_EXTRA

MUNCH_EXTRA_TYPE yyget_extra(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yyextra;
}
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYSET_EXTRA

void yyset_extra(MUNCH_EXTRA_TYPE yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    yyextra = yy_value;
}
#endif
#if MUNCH_REENTRANT && MUNCH_BRIDGE && MUNCH_WITH_YYGET_LVAL

YYSTYPE *yyget_lval(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yylval;
}
#endif
#if MUNCH_REENTRANT && MUNCH_BRIDGE && MUNCH_WITH_YYSET_LVAL

void yyset_lval(YYSTYPE *yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    yylval = yy_value;
}
#endif
#if MUNCH_REENTRANT && MUNCH_BISON_LOCATIONS && MUNCH_WITH_YYGET_LLOC

YYLTYPE *yyget_lloc(MUNCH_ONLY_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    return yylloc;
}
#endif
#if MUNCH_REENTRANT && MUNCH_BISON_LOCATIONS && MUNCH_WITH_YYSET_LLOC

void yyset_lloc(YYLTYPE *yy_value MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    yylloc = yy_value;
}
#endif
