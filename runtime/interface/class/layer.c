#pragma once
/* What the buffers need of a scanner in C++. */
#include "buffers/state.h"

/* No object has this type. It only makes the protected members public, for pointers to them. */
struct yy_members : yyFlexLexer {
    using yyFlexLexer::yy_buffer_stack;
    using yyFlexLexer::yy_buffer_stack_max;
    using yyFlexLexer::yy_buffer_stack_top;
    using yyFlexLexer::yy_c_buf_p;
    using yyFlexLexer::yy_did_buffer_switch_on_eof;
    using yyFlexLexer::yy_flex_debug;
    using yyFlexLexer::yy_get_next_buffer;
    using yyFlexLexer::yy_hold_char;
    using yyFlexLexer::yy_init;
    using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_start;
    using yyFlexLexer::yy_start_stack;
    using yyFlexLexer::yy_start_stack_depth;
    using yyFlexLexer::yy_start_stack_ptr;
    using yyFlexLexer::yy_try_NUL_trans;
    using yyFlexLexer::yyin;
};

struct yy_whole_scanner {
    yyFlexLexer *yy_lexer;
    /* The variables as yylex sees them, since a subclass may have its own. */
    char **yy_text;
    int *yy_length, *yy_line;
#include "buffers/members.h"
};

#define YY_SHARED(name) (yy_self->yy_lexer->*&yy_members::name)
#define YY_TEXT (*yy_self->yy_text)
#define YY_LENGTH (*yy_self->yy_length)
#define YY_LINE (*yy_self->yy_line)

static void yy_bind_variables(yy_scanner *yy_self, char **yy_text, int *yy_length, int *yy_line) {
    yy_self->yy_text = yy_text;
    yy_self->yy_length = yy_length;
    yy_self->yy_line = yy_line;
}

/* The spec's macros may use members, so they run in two that are otherwise unused. */
#define yy_read_input(self) (YY_SHARED(yy_get_next_buffer)())

static YY_UNUSED yynoreturn void yy_stop_for(yy_scanner *yy_self, enum yy_fault yy_given_fault) {
    YY_SHARED(yy_try_NUL_trans)(yy_given_fault);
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
#define yy_is_terminal(stream) YY_IS_ALWAYS_INTERACTIVE
#define yy_make_usual_buffer(self) (self)->yy_lexer->yy_create_buffer(YY_SHARED(yyin), YY_BUF_SIZE)
