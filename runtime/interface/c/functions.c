#pragma once
#include "buffers/matching.c"
#if MUNCH_UNPUT
#include "buffers/unput.c"
#endif
#if MUNCH_STACK
#include "buffers/conditions.c"
#endif

#if MUNCH_STDIO
static void yy_fatal_error(const char *yy_message MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}
#endif

static void yyensure_buffer_stack(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_reserve_slots(YY_SELF, 1);
}

static void yy_load_buffer_state(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_enter_buffer(YY_SELF);
}

static void yy_init_buffer(YY_BUFFER_STATE yy_buffer, FILE *yy_file MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_open_stream(YY_SELF, yy_buffer, yy_file);
}

YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yy_new_stream_buffer(YY_SELF, yy_file, yy_size);
}

void yy_delete_buffer(YY_BUFFER_STATE yy_buffer MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_free_buffer(YY_SELF, yy_buffer);
}

void yy_flush_buffer(YY_BUFFER_STATE yy_buffer MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_flush(YY_SELF, yy_buffer);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_buffer MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_change_buffer(YY_SELF, yy_buffer);
}

void yyrestart(FILE *yy_file MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    yy_restart_on(YY_SELF, yy_file);
}

void yypush_buffer_state(YY_BUFFER_STATE yy_buffer MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (yy_buffer) yy_replace_buffer(YY_SELF, yy_buffer, 1);
}

void yypop_buffer_state(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER) return;
    yy_delete_buffer(YY_CURRENT_BUFFER MUNCH_LAST_ARGUMENT);
    yy_unstack_buffer(YY_SELF);
}

#if MUNCH_KEEPS(yy_scan_buffer)
YY_BUFFER_STATE yy_scan_buffer(char *yy_given_text, yy_size_t yy_given_size MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (yy_given_size < 2 || yy_given_text[yy_given_size - 2] || yy_given_text[yy_given_size - 1]) return NULL;
    if (yy_scan_in_place(YY_SELF, yy_given_text, yy_given_size - 2, 0)) return YY_CURRENT_BUFFER_LVALUE;
    YY_FATAL_ERROR("out of dynamic memory in yy_scan_buffer()");
    return NULL;
}
#endif

#if MUNCH_KEEPS(yy_scan_bytes)
YY_BUFFER_STATE yy_scan_bytes(const char *yy_given_text, int yy_given_size MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (yy_given_size >= 0 && yy_scan_copy(YY_SELF, yy_given_text, (size_t)yy_given_size))
        return YY_CURRENT_BUFFER_LVALUE;
    YY_FATAL_ERROR("out of dynamic memory in yy_scan_bytes()");
    return NULL;
}
#endif

#if MUNCH_KEEPS(yy_scan_string)
YY_BUFFER_STATE yy_scan_string(const char *yy_text MUNCH_LAST_PARAMETER) {
    size_t yy_size = strlen(yy_text);
    return yy_scan_bytes(yy_text, yy_size <= YY_LARGEST_INT ? (int)yy_size : -1 MUNCH_LAST_ARGUMENT);
}
#endif
#if MUNCH_INPUT

#ifndef YY_NO_INPUT
static int YY_INPUT_FUNCTION(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    while (!yy_has_byte(YY_SELF)) {
        if (yywrap(MUNCH_ONLY_ARGUMENT)) return 0;
        yy_read_next_file(YY_SELF);
    }
    return yy_take_byte(YY_SELF);
}
#endif
#endif
#if MUNCH_UNPUT

#ifndef YY_NO_UNPUT
static void yyunput(int yy_byte, char *yy_text MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    (void)yy_text;
    yy_push_byte(YY_SELF, (char)yy_byte);
}
#endif
#endif

#if MUNCH_KEEPS(yy_push_state)
static void yy_push_state(int yy_new_condition MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (!yy_push_condition(YY_SELF, yy_new_condition)) {
        YY_FATAL_ERROR("out of memory expanding start-condition stack");
    }
}
#endif

#if MUNCH_KEEPS(yy_pop_state)
static void yy_pop_state(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (!yy_pop_condition(YY_SELF)) {
        YY_FATAL_ERROR("start-condition stack underflow");
    }
}
#endif

#if MUNCH_KEEPS(yy_top_state)
static int yy_top_state(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yy_top_condition(YY_SELF);
}
#endif
