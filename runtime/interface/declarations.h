/* The types and the buffer functions of flex's interface. */
#if MUNCH_REENTRANT

#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
    MUNCH_STREAM *yy_input_file;
    char *yy_ch_buf;
    char *yy_buf_pos; /* where scanning goes on, while the buffer is not the current one */
    int yy_buf_size;
    int yy_n_chars;
    int yy_is_our_buffer;
    int yy_is_interactive;
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
    int yy_fill_buffer; /* 0 for a string, which has all its text from the start */
    int yy_buffer_status;
};
#endif
#if !MUNCH_HEADER

#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2

typedef unsigned char YY_CHAR;
#if !MUNCH_CLASS
typedef int yy_state_type;
#endif
#endif
#if MUNCH_HEADER || !MUNCH_SPEC_SETS_BUFFER_SIZE

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
#endif
#if MUNCH_HEADER
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#endif

#if MUNCH_CLASS
#if MUNCH_HEADER
#undef yyFlexLexer
#define yyFlexLexer MUNCH_CLASS_NAME
#endif
#include <FlexLexer.h>
#if !MUNCH_HEADER && !MUNCH_HAS_PREFIX
/* A subclass's header may test this macro, to tell whether the class is declared. */
#ifndef yyFlexLexer
#define yyFlexLexer yyFlexLexer
#endif
#endif
#else
#if MUNCH_PLAIN
extern FILE *yyin, *yyout;
#if MUNCH_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
extern int yyleng, yylineno;
#if !MUNCH_HEADER
extern int yy_flex_debug;
#endif

#endif
void yyrestart(FILE *MUNCH_LAST_PARAMETER);
YY_BUFFER_STATE yy_create_buffer(FILE *, int MUNCH_LAST_PARAMETER);
void yy_switch_to_buffer(YY_BUFFER_STATE MUNCH_LAST_PARAMETER);
void yy_delete_buffer(YY_BUFFER_STATE MUNCH_LAST_PARAMETER);
void yy_flush_buffer(YY_BUFFER_STATE MUNCH_LAST_PARAMETER);
void yypush_buffer_state(YY_BUFFER_STATE MUNCH_LAST_PARAMETER);
void yypop_buffer_state(MUNCH_ONLY_PARAMETER);
YY_BUFFER_STATE yy_scan_buffer(char *, yy_size_t MUNCH_LAST_PARAMETER);
YY_BUFFER_STATE yy_scan_string(const char *MUNCH_LAST_PARAMETER);
YY_BUFFER_STATE yy_scan_bytes(const char *, int MUNCH_LAST_PARAMETER);
#endif

void *yyalloc(yy_size_t MUNCH_LAST_PARAMETER);
void *yyrealloc(void *, yy_size_t MUNCH_LAST_PARAMETER);
void yyfree(void *MUNCH_LAST_PARAMETER);
#if MUNCH_TABLES_FILE

int yytables_fload(FILE *MUNCH_LAST_PARAMETER);
int yytables_destroy(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_NO_WRAP && MUNCH_CLASS

#define YY_SKIP_YYWRAP
#elif MUNCH_NO_WRAP

#define YY_SKIP_YYWRAP
#define MUNCH_WRAP_NAME(MUNCH_ONLY_ARGUMENT) (/*CONSTCOND*/ 1)
#endif
