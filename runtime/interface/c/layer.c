#pragma once
/* What the buffers need of a scanner in C. Here the spec's macros take effect. */
#include "interface/faults.h"

#if MUNCH_REENTRANT
#include "interface/reentrant/layer.c"
#else
#include "interface/plain/layer.c"
#endif

#if MUNCH_USES_READ
#include "interface/c/descriptor_input.c"
#else
#include "interface/c/stdio_input.c"
#endif

#if MUNCH_ASKS_TERMINAL
#include "interface/c/descriptors.h"

#if defined YY_ALWAYS_INTERACTIVE && YY_ALWAYS_INTERACTIVE + 0
#define yy_is_terminal(file) 1
#elif defined YY_NEVER_INTERACTIVE && YY_NEVER_INTERACTIVE + 0
#define yy_is_terminal(file) 0
#else
#define yy_is_terminal(file) ((file) && YY_IS_TERMINAL(file))
#endif
#else
#define yy_is_terminal(file) YY_IS_ALWAYS_INTERACTIVE
#endif

#ifndef YY_INPUT
#define YY_INPUT(text, result, most)                                                            \
    if (((result) = yy_read_file(yyin, text, most, YY_SELF->yy_buffer->yy_is_interactive)) < 0) \
    YY_FATAL_ERROR("input in flex scanner failed")
#endif

static YY_UNUSED yynoreturn void yy_stop_for(yy_scanner *yy_self YY_UNUSED, enum yy_fault yy_given_fault) {
    MUNCH_DECLARE_HANDLE;
    YY_REPORT_FAULT(yy_given_fault)
    exit(YY_EXIT_FAILURE);
}

static int yy_read_input(yy_scanner *yy_self) {
    MUNCH_DECLARE_HANDLE;
    { YY_INPUT((yy_self->yy_read_place), (yy_self->yy_read_count), (yy_self->yy_read_room)); }
    return yy_self->yy_read_count;
}

static void *yy_reallocate(yy_scanner *yy_self YY_UNUSED, void *yy_old_memory, size_t yy_wanted_size) {
    MUNCH_DECLARE_HANDLE;
    if (!yy_old_memory) return yyalloc(yy_wanted_size MUNCH_LAST_ARGUMENT);
    return yyrealloc(yy_old_memory, yy_wanted_size MUNCH_LAST_ARGUMENT);
}

static YY_INLINE void yy_deallocate(yy_scanner *yy_self YY_UNUSED, void *yy_old_memory) {
    MUNCH_DECLARE_HANDLE;
    if (yy_old_memory) yyfree(yy_old_memory MUNCH_LAST_ARGUMENT);
}

#define YY_TEXT yytext
#define YY_LENGTH yyleng
#define YY_LINE yylineno

static YY_INLINE FILE *yy_input_stream(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return yyin;
}

static YY_INLINE void yy_set_input_stream(yy_scanner *yy_self YY_UNUSED, FILE *yy_given_file) {
    MUNCH_DECLARE_HANDLE;
    yyin = yy_given_file;
}

static YY_INLINE void yy_default_streams(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
}

static YY_BUFFER_STATE yy_make_usual_buffer(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return yy_create_buffer(yyin, YY_BUF_SIZE MUNCH_LAST_ARGUMENT);
}
