#pragma once
/* What the buffers need of a scanner in C. Here the spec's macros take effect. */
#include "buffers/state.h"

#if MUNCH_REENTRANT
/* The names that flex's macros, and so the spec's, may use. */
#define YY_DECLARE_HANDLE                     \
    struct yyguts_t *yyg = &yy_self->yy_guts; \
    yyscan_t yyscanner = yyg;                 \
    (void)yyscanner
#else
static YY_INLINE yy_scanner *yy_only_scanner(void) {
    static yy_scanner yy_the_scanner;
    return &yy_the_scanner;
}
#endif
#if MUNCH_USES_READ || MUNCH_ASKS_TERMINAL

#if defined __STRICT_ANSI__ && !defined __cplusplus && !defined _POSIX_C_SOURCE && !defined fileno && !defined _WIN32
extern int fileno(FILE *);
#endif
#endif

#if !MUNCH_STDIO
/* %option nostdio: the input is in memory, or comes from the spec's own YY_INPUT. */
#define yy_read_file(file, text, most, by_lines) ((file) ? -1 : 0)
#elif MUNCH_USES_READ
#ifdef _WIN32
#define YY_READ_DESCRIPTOR(file, text, most) _read(_fileno(file), text, most)
#else
#define YY_READ_DESCRIPTOR(file, text, most) read(fileno(file), text, most)
#endif

/* Returns the number of bytes, or -1 after an error. A deleted string leaves no file to read. */
static YY_UNUSED int yy_read_file(FILE *yy_file, char *yy_text, int yy_most, int yy_by_lines) {
    int yy_count;
    (void)yy_by_lines;
    do yy_count = yy_file ? (int)YY_READ_DESCRIPTOR(yy_file, yy_text, (unsigned)yy_most) : 0;
    while (yy_count < 0 && errno == EINTR);
    return yy_count;
}
#else
/* Returns the number of bytes, or -1 after an error. A deleted string leaves no file to read. */
static YY_UNUSED int yy_read_file(FILE *yy_file, char *yy_text, int yy_most, int yy_by_lines) {
    int yy_count = 0, yy_was_interrupted = 1;
    if (!yy_file) return 0;
    while (yy_count == 0 && yy_was_interrupted) {
        int yy_byte = 0;
        errno = 0;
        if (!yy_by_lines) yy_count = (int)fread(yy_text, 1, (size_t)yy_most, yy_file);
        while (yy_by_lines && yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yy_file)) != EOF)
            yy_text[yy_count++] = (char)yy_byte;
        yy_was_interrupted = errno == EINTR && ferror(yy_file);
        if (yy_was_interrupted) clearerr(yy_file);
    }
    return yy_count == 0 && ferror(yy_file) ? -1 : yy_count;
}
#endif

#if MUNCH_ASKS_TERMINAL
#if defined YY_ALWAYS_INTERACTIVE && YY_ALWAYS_INTERACTIVE + 0
#define yy_is_terminal(file) 1
#elif defined YY_NEVER_INTERACTIVE && YY_NEVER_INTERACTIVE + 0
#define yy_is_terminal(file) 0
#elif defined _WIN32
#define yy_is_terminal(file) ((file) && _isatty(_fileno(file)) != 0)
#else
#define yy_is_terminal(file) ((file) && isatty(fileno(file)) > 0)
#endif
#else
#define yy_is_terminal(file) MUNCH_ALWAYS_INTERACTIVE
#endif

#ifndef YY_INPUT
#define YY_INPUT(text, result, most)                                                            \
    if (((result) = yy_read_file(yyin, text, most, YY_SELF->yy_buffer->yy_is_interactive)) < 0) \
    YY_FATAL_ERROR("input in flex scanner failed")
#endif

#if !MUNCH_STDIO
#ifdef YY_IS_GNU_C
#define YY_GIVE_UP __builtin_trap()
#else
#define YY_GIVE_UP abort()
#endif
#endif

static YY_UNUSED yynoreturn void yy_stop_for(yy_scanner *yy_self YY_UNUSED, int yy_given_fault) {
    MUNCH_DECLARE_HANDLE;
#include "interface/faults.h"
    MUNCH_GIVE_UP;
}

static int yy_read_input(yy_scanner *yy_self) {
    MUNCH_DECLARE_HANDLE;
    { YY_INPUT((yy_self->yy_read_place), (yy_self->yy_read_count), (yy_self->yy_read_room)); }
    return yy_self->yy_read_count;
}

static void *yy_reallocate(yy_scanner *yy_self YY_UNUSED, void *yy_old_memory, size_t yy_wanted_size) {
    MUNCH_DECLARE_HANDLE;
    return yy_old_memory ? yyrealloc(yy_old_memory, yy_wanted_size MUNCH_LAST_ARGUMENT)
                         : yyalloc(yy_wanted_size MUNCH_LAST_ARGUMENT);
}

static YY_INLINE void yy_deallocate(yy_scanner *yy_self YY_UNUSED, void *yy_old_memory) {
    MUNCH_DECLARE_HANDLE;
    if (yy_old_memory) yyfree(yy_old_memory MUNCH_LAST_ARGUMENT);
}

#define YY_TEXT yytext
#define YY_LENGTH yyleng
#if MUNCH_COUNTS_EAGERLY
#define YY_LINE yylineno
#endif

static YY_INLINE FILE *yy_input_stream(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return yyin;
}

static YY_INLINE void yy_set_input_stream(yy_scanner *yy_self YY_UNUSED, FILE *yy_given_file) {
    MUNCH_DECLARE_HANDLE;
    yyin = yy_given_file;
}

#if MUNCH_STDIO
static YY_INLINE void yy_default_streams(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
}
#else
#define yy_default_streams(self) ((void)0)
#endif

static YY_BUFFER_STATE yy_make_usual_buffer(yy_scanner *yy_self YY_UNUSED) {
    MUNCH_DECLARE_HANDLE;
    return yy_create_buffer(yyin, YY_BUF_SIZE MUNCH_LAST_ARGUMENT);
}
