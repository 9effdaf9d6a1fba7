#pragma once
#include "interface/types.h"
#include MUNCH_GENERATED(extra_type)

#if MUNCH_REENTRANT
MUNCH_EXTERN int yylex_init(yyscan_t * /* scanner */);
MUNCH_EXTERN int yylex_init_extra(MUNCH_EXTRA_TYPE /* extra */, yyscan_t * /* scanner */);
#endif
MUNCH_EXTERN int yylex_destroy(MUNCH_ONLY_PARAMETER);
#if MUNCH_KEEPS(yyget_debug)
MUNCH_EXTERN int yyget_debug(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_debug)
MUNCH_EXTERN void yyset_debug(int /* is_on */ MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_in)
MUNCH_EXTERN FILE *yyget_in(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_in)
MUNCH_EXTERN void yyset_in(FILE * /* file */ MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_out)
MUNCH_EXTERN FILE *yyget_out(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_out)
MUNCH_EXTERN void yyset_out(FILE * /* file */ MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_leng)
MUNCH_EXTERN int yyget_leng(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_text)
MUNCH_EXTERN char *yyget_text(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_lineno)
MUNCH_EXTERN int yyget_lineno(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_lineno)
MUNCH_EXTERN void yyset_lineno(int /* line */ MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_column)
MUNCH_EXTERN int yyget_column(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_column)
MUNCH_EXTERN void yyset_column(int /* column */ MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_extra)
MUNCH_EXTERN MUNCH_EXTRA_TYPE yyget_extra(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_extra)
MUNCH_EXTERN void yyset_extra(MUNCH_EXTRA_TYPE /* extra */ MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_lval)
MUNCH_EXTERN YYSTYPE *yyget_lval(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_lval)
MUNCH_EXTERN void yyset_lval(YYSTYPE * /* value */ MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yyget_lloc)
MUNCH_EXTERN YYLTYPE *yyget_lloc(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yyset_lloc)
MUNCH_EXTERN void yyset_lloc(YYLTYPE * /* location */ MUNCH_LAST_PARAMETER);
#endif
#if !MUNCH_NO_WRAP

#ifndef YY_SKIP_YYWRAP
#if MUNCH_NAMESPACE
extern int yywrap(MUNCH_ONLY_PARAMETER);
#else
#ifdef __cplusplus
extern "C" int yywrap(MUNCH_ONLY_PARAMETER);
#else
extern int yywrap(MUNCH_ONLY_PARAMETER);
#endif
#endif
#endif
#endif
