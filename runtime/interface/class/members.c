#pragma once
#include "buffers/matching.c"
#if MUNCH_UNPUT
#include "buffers/unput.c"
#endif
#if MUNCH_STACK
#include "buffers/conditions.c"
#endif

yyFlexLexer::yyFlexLexer(std::istream &yy_input, std::ostream &yy_output)
    : yyin(yy_input.rdbuf()), yyout(yy_output.rdbuf()) {
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yy_input, std::ostream *yy_output)
    : yyin(yy_input ? yy_input->rdbuf() : std::cin.rdbuf()), yyout(yy_output ? yy_output->rdbuf() : std::cout.rdbuf()) {
    ctor_common();
}

void yyFlexLexer::ctor_common() {
    yytext = NULL;
    yyleng = yy_flex_debug = yy_init = yy_n_chars = 0;
    yylineno = yy_start = 1;
    yy_start_stack = NULL;
    yy_start_stack_ptr = yy_start_stack_depth = 0;
    yy_state_buf = static_cast<yy_state_type *>(yyalloc(sizeof(yy_scanner)));
    if (!yy_state_buf) {
        YY_FATAL_ERROR("out of dynamic memory in yyFlexLexer()");
        exit(YY_EXIT_FAILURE);
    }
    yy_clear_scanner(YY_SELF);
    YY_SELF->yy_lexer = this;
    YY_OWN(yy_c_buf_p) = NULL;
    YY_OWN(yy_hold_char) = '\0';
    YY_OWN(yy_did_buffer_switch_on_eof) = 0;
    YY_OWN(yy_buffer_stack) = NULL;
    YY_OWN(yy_buffer_stack_top) = YY_OWN(yy_buffer_stack_max) = 0;
    yy_bind_variables(YY_SELF, &yytext, &yyleng, &yylineno);
#define MUNCH_PART MUNCH_ON_CONSTRUCTING
#include "feature_list.h"
}

yyFlexLexer::~yyFlexLexer() {
    yy_bind_variables(YY_SELF, &yytext, &yyleng, &yylineno);
    yy_free_buffers(YY_SELF);
    yy_release_scanner(YY_SELF);
    yyfree(yy_state_buf);
}

int yyFlexLexer::yy_get_next_buffer() {
    { YY_INPUT((YY_SELF->yy_read_place), (YY_SELF->yy_read_count), (YY_SELF->yy_read_room)); }
    return YY_SELF->yy_read_count;
}

yy_state_type yyFlexLexer::yy_try_NUL_trans(yy_state_type yy_given_fault) {
#include "interface/faults.h"
    return 0;
}

/* An interactive scanner takes one byte at a time, so the program can read the same stream. */
int yyFlexLexer::LexerInput(char *yy_given_text, int yy_most) {
    int yy_count;
    if (yyin.eof() || yyin.fail()) return yyin.bad() && yyin.rdbuf() ? -1 : 0;
    if (YY_READS_SINGLE_BYTES)
        yy_count = yy_most > 0 && yyin.get(*yy_given_text);
    else
        yy_count = static_cast<int>(yyin.read(yy_given_text, yy_most).gcount());
    return yy_count == 0 && yyin.bad() ? -1 : yy_count;
}

void yyFlexLexer::LexerOutput(const char *yy_given_text, int yy_given_size) {
    yyout.write(yy_given_text, yy_given_size);
}

void yyFlexLexer::LexerError(const char *yy_message) {
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}

void yyFlexLexer::switch_streams(std::istream &yy_input, std::ostream &yy_output) {
    YY_BUFFER_STATE yy_buffer = yy_create_buffer(yy_input, YY_BUF_SIZE);
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(yy_buffer);
    yyout.rdbuf(yy_output.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_input, std::ostream *yy_output) {
    switch_streams(yy_input ? *yy_input : yyin, yy_output ? *yy_output : yyout);
}

void yyFlexLexer::yy_load_buffer_state() { yy_enter_buffer(YY_SELF); }

void yyFlexLexer::yy_init_buffer(YY_BUFFER_STATE yy_buffer, std::istream &yy_input) {
    yy_open_stream(YY_SELF, yy_buffer, yy_input.rdbuf());
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yy_input, int yy_size) {
    return yy_new_stream_buffer(YY_SELF, yy_input.rdbuf(), yy_size);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_input, int yy_size) {
    return yy_create_buffer(yy_input ? *yy_input : yyin, yy_size);
}

void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yy_buffer) { yy_free_buffer(YY_SELF, yy_buffer); }

void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yy_buffer) { yy_flush(YY_SELF, yy_buffer); }

void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer) { yy_change_buffer(YY_SELF, yy_buffer); }

void yyFlexLexer::yyrestart(std::istream &yy_input) { yy_restart_on(YY_SELF, yy_input.rdbuf()); }

void yyFlexLexer::yyrestart(std::istream *yy_input) { yyrestart(yy_input ? *yy_input : yyin); }

void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yy_buffer) {
    if (yy_buffer) yy_replace_buffer(YY_SELF, yy_buffer, 1);
}

void yyFlexLexer::yypop_buffer_state() {
    if (!YY_CURRENT_BUFFER) return;
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_unstack_buffer(YY_SELF);
}
#if MUNCH_INPUT

#ifndef YY_NO_INPUT
int yyFlexLexer::yyinput() {
    while (!yy_has_byte(YY_SELF)) {
        if (yywrap()) return 0;
        yy_read_next_file(YY_SELF);
    }
    return yy_take_byte(YY_SELF);
}
#endif
#endif
#if MUNCH_UNPUT

#ifndef YY_NO_UNPUT
void yyFlexLexer::yyunput(int yy_byte, char *) { yy_push_byte(YY_SELF, static_cast<char>(yy_byte)); }
#endif
#endif

#if MUNCH_KEEPS(yy_push_state)
void yyFlexLexer::yy_push_state(int yy_new_condition) {
    if (!yy_push_condition(YY_SELF, yy_new_condition)) {
        YY_FATAL_ERROR("out of memory expanding start-condition stack");
    }
}
#endif

#if MUNCH_KEEPS(yy_pop_state)
void yyFlexLexer::yy_pop_state() {
    if (!yy_pop_condition(YY_SELF)) {
        YY_FATAL_ERROR("start-condition stack underflow");
    }
}
#endif

#if MUNCH_KEEPS(yy_top_state)
int yyFlexLexer::yy_top_state() { return yy_top_condition(YY_SELF); }
#endif
#if MUNCH_NO_WRAP

int yyFlexLexer::yywrap() { return 1; }
#endif
#if MUNCH_HAS_SUBCLASS

int yyFlexLexer::yylex() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#endif
