#pragma once
/* What the buffers need of a scanner in C++. */
#include "buffers/state.h"

#define YY_TEXT (*yy_self->yy_text)
#define YY_LENGTH (*yy_self->yy_length)
#define YY_LINE (*yy_self->yy_line)

static void yy_bind_variables(yy_scanner *yy_self, char **yy_text, int *yy_length, int *yy_line) {
    yy_self->yy_text = yy_text;
    yy_self->yy_length = yy_length;
    yy_self->yy_line = yy_line;
}

/* The spec's macros may use members, so they run in two that are otherwise unused. */
#define yy_read_input(self) ((self)->yy_lexer->*&yy_members::yy_get_next_buffer)()

static YY_UNUSED yynoreturn void yy_stop_for(yy_scanner *yy_self, int yy_given_fault) {
    (yy_self->yy_lexer->*&yy_members::yy_try_NUL_trans)(yy_given_fault);
    exit(YY_EXIT_FAILURE);
}

static void *yy_reallocate(yy_scanner *, void *yy_old_memory, size_t yy_wanted_size) {
    return yy_old_memory ? yyrealloc(yy_old_memory, yy_wanted_size) : yyalloc(yy_wanted_size);
}

static YY_INLINE void yy_deallocate(yy_scanner *, void *yy_old_memory) {
    if (yy_old_memory) yyfree(yy_old_memory);
}

#define yy_input_stream(self) YY_SHARED(yyin).rdbuf()
#define yy_set_input_stream(self, stream) ((void)YY_SHARED(yyin).rdbuf(stream))
#define yy_default_streams(self) ((void)0)
#define yy_is_terminal(stream) MUNCH_ALWAYS_INTERACTIVE
#define yy_make_usual_buffer(self) (self)->yy_lexer->yy_create_buffer(YY_SHARED(yyin), YY_BUF_SIZE)
