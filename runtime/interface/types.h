#pragma once
#include "interface/prelude.h"
#if MUNCH_EXTERN_C

#ifdef __cplusplus
#define YY_EXTERN_C extern "C"
#else
#define YY_EXTERN_C extern
#endif
#endif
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

/* A buffer has flex's fields and no others, since programs make buffers by hand, and pass them from one scanner to
 * another. Two NULs follow its text. */
#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
    MUNCH_STREAM *yy_input_file;
    char *yy_ch_buf;
    char *yy_buf_pos; /* where scanning goes on, while the buffer is not the current one */
    int yy_buf_size, yy_n_chars, yy_is_our_buffer, yy_is_interactive, yy_at_bol, yy_bs_lineno, yy_bs_column;
    int yy_fill_buffer; /* 0 for a string, which has all its text from the start */
    int yy_buffer_status;
};
#endif
#define MUNCH_PART MUNCH_SHARED
#include "feature_list.h"

MUNCH_BEGIN_NAMESPACE
MUNCH_EXTERN void *yyalloc(yy_size_t /* size */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void *yyrealloc(void * /* memory */, yy_size_t /* size */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void yyfree(void * /* memory */ MUNCH_LAST_PARAMETER);
#if MUNCH_TABLES_FILE

MUNCH_EXTERN int yytables_fload(FILE * /* file */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN int yytables_destroy(MUNCH_ONLY_PARAMETER);
#endif
#if !MUNCH_CLASS

MUNCH_EXTERN void yyrestart(FILE * /* file */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN YY_BUFFER_STATE yy_create_buffer(FILE * /* file */, int /* size */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void yy_switch_to_buffer(YY_BUFFER_STATE /* buffer */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void yy_delete_buffer(YY_BUFFER_STATE /* buffer */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void yy_flush_buffer(YY_BUFFER_STATE /* buffer */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void yypush_buffer_state(YY_BUFFER_STATE /* buffer */ MUNCH_LAST_PARAMETER);
MUNCH_EXTERN void yypop_buffer_state(MUNCH_ONLY_PARAMETER);
#if !MUNCH_STATIC || MUNCH_KEEPS(yy_scan_buffer)
MUNCH_EXTERN YY_BUFFER_STATE yy_scan_buffer(char * /* text */, yy_size_t /* size */ MUNCH_LAST_PARAMETER);
#endif
#if !MUNCH_STATIC || MUNCH_KEEPS(yy_scan_string)
MUNCH_EXTERN YY_BUFFER_STATE yy_scan_string(const char * /* text */ MUNCH_LAST_PARAMETER);
#endif
#if !MUNCH_STATIC || MUNCH_KEEPS(yy_scan_bytes)
MUNCH_EXTERN YY_BUFFER_STATE yy_scan_bytes(const char * /* text */, int /* size */ MUNCH_LAST_PARAMETER);
#endif
#endif
#define MUNCH_PART MUNCH_PUBLIC
#include "feature_list.h"
