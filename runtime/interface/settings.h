/* The defaults of the macros that a spec may define. */

#if !MUNCH_NO_UNISTD
#if !defined YY_NO_UNISTD_H && !defined _MSC_VER
#include <unistd.h>
#endif
#endif
#if !MUNCH_CLASS && (MUNCH_USES_READ || MUNCH_ASKS_TERMINAL)
#ifdef _WIN32
#include <io.h>
#elif defined __STRICT_ANSI__ && !defined __cplusplus && !defined _POSIX_C_SOURCE && !defined fileno
extern int fileno(FILE *);
#endif
#endif

#if MUNCH_SPEC_SETS_BUFFER_SIZE
#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
#endif
#if MUNCH_ARRAY && MUNCH_SPEC_SETS_ARRAY_SIZE
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif
#if !MUNCH_WITH_INPUT
#ifndef YY_NO_INPUT
#define YY_NO_INPUT 1
#endif
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_FATAL_ERROR
#if MUNCH_CLASS
#define YY_FATAL_ERROR(message) LexerError(message)
#else
#define YY_FATAL_ERROR(message) yy_fatal_error(message MUNCH_LAST_ARGUMENT)
#endif
#endif

#ifndef ECHO
#if MUNCH_CLASS
#define ECHO LexerOutput(yytext, yyleng)
#else
#define ECHO                                                              \
    do {                                                                  \
        if (fwrite(yytext, 1, (size_t)yyleng, yyout) != (size_t)yyleng) { \
            /* The stream remembers the error. */                         \
        }                                                                 \
    } while (0)
#endif
#endif

/* A spec's own YY_INPUT is asked for no more at a time than under flex. */
#if defined YY_INPUT || defined YY_READ_BUF_SIZE
#define YY_READS_IN_BULK 0
#else
#define YY_READS_IN_BULK 1
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif

#include "interface/action_settings.h"
#include "interface/extra_type.h"
#if MUNCH_PLAIN && MUNCH_ARRAY

char yytext[YYLMAX];
#endif
#if MUNCH_REENTRANT

struct yyguts_t {
    YY_EXTRA_TYPE yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yy_init, yy_start, yy_n_chars, yy_flex_debug_r;
    int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
#if MUNCH_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if MUNCH_BISON_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
#if MUNCH_ARRAY
    int yy_more_flag, yy_more_offset;
    char yytext_r[YYLMAX];
#endif
    struct yy_scanner yy_self;
};

#define YY_GUTS_OF(scanner) \
    ((struct yyguts_t *)(void *)((char *)(scanner)-offsetof(struct yyguts_t, yy_self)))
#if MUNCH_BRIDGE
#undef yylval
#define yylval yyg->yylval_r
#endif
#if MUNCH_BISON_LOCATIONS
#undef yylloc
#define yylloc yyg->yylloc_r
#endif
#endif
