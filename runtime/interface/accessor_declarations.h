/* The rest of flex's interface. */
#if MUNCH_HEADER

#include "interface/extra_type.h"
#endif

#if MUNCH_REENTRANT
int yylex_init(yyscan_t *);
int yylex_init_extra(MUNCH_EXTRA_TYPE, yyscan_t *);
#endif
int yylex_destroy(MUNCH_ONLY_PARAMETER);
#if MUNCH_WITH_YYGET_DEBUG
int yyget_debug(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_WITH_YYSET_DEBUG
void yyset_debug(int MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_WITH_YYGET_IN
FILE *yyget_in(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_WITH_YYSET_IN
void yyset_in(FILE *MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_WITH_YYGET_OUT
FILE *yyget_out(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_WITH_YYSET_OUT
void yyset_out(FILE *MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_WITH_YYGET_LENG
int yyget_leng(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_WITH_YYGET_TEXT
char *yyget_text(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_WITH_YYGET_LINENO
int yyget_lineno(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_WITH_YYSET_LINENO
void yyset_lineno(int MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYGET_COLUMN
int yyget_column(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYSET_COLUMN
void yyset_column(int MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYGET_EXTRA
MUNCH_EXTRA_TYPE yyget_extra(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_WITH_YYSET_EXTRA
void yyset_extra(MUNCH_EXTRA_TYPE MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_BRIDGE && MUNCH_WITH_YYGET_LVAL
YYSTYPE *yyget_lval(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_BRIDGE && MUNCH_WITH_YYSET_LVAL
void yyset_lval(YYSTYPE *MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_BISON_LOCATIONS && MUNCH_WITH_YYGET_LLOC
YYLTYPE *yyget_lloc(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_REENTRANT && MUNCH_BISON_LOCATIONS && MUNCH_WITH_YYSET_LLOC
void yyset_lloc(YYLTYPE *MUNCH_LAST_PARAMETER);
#endif

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int yywrap(MUNCH_ONLY_PARAMETER);
#else
extern int yywrap(MUNCH_ONLY_PARAMETER);
#endif
#endif

#ifndef YY_DECL
extern int yylex(MUNCH_YYLEX_PARAMETERS);
#if !MUNCH_HEADER
#define YY_DECL_IS_OURS 1
#define YY_DECL int yylex(MUNCH_YYLEX_PARAMETERS)
#endif
#endif
