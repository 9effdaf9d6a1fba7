#pragma once
#include "interface/macros.h"
#include "interface/c/accessors.h"

#ifndef YY_DECL
MUNCH_EXTERN int yylex(MUNCH_YYLEX_PARAMETERS);
#define YY_DECL_IS_OURS 1
#define YY_DECL int yylex(MUNCH_YYLEX_PARAMETERS)
#endif
#if MUNCH_STDIO
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message MUNCH_LAST_ARGUMENT)
#endif
#ifndef ECHO
// clang-format off
#define ECHO do { if (fwrite(yytext, 1, (size_t)yyleng, yyout)) { /* The stream remembers an error. */ } } while (0)
// clang-format on
#endif
#else
#ifndef YY_FATAL_ERROR
#error "%option nostdio needs a YY_FATAL_ERROR that does not return, since the scanner cannot print or exit"
#endif
#ifndef ECHO
#define ECHO ECHO_needs_a_definition_under_the_option_nostdio
#endif
#endif

#if MUNCH_INPUT
#ifdef __cplusplus
#define YY_INPUT_FUNCTION yyinput
#else
#define YY_INPUT_FUNCTION input
#endif
#ifndef YY_NO_INPUT
static YY_UNUSED int YY_INPUT_FUNCTION(MUNCH_ONLY_PARAMETER);
#endif
#endif
#if MUNCH_UNPUT
#ifndef YY_NO_UNPUT
static YY_UNUSED void yyunput(int, char *MUNCH_LAST_PARAMETER);
#endif
#endif
#if MUNCH_KEEPS(yy_push_state)
static YY_UNUSED void yy_push_state(int MUNCH_LAST_PARAMETER);
#endif
#if MUNCH_KEEPS(yy_pop_state)
static YY_UNUSED void yy_pop_state(MUNCH_ONLY_PARAMETER);
#endif
#if MUNCH_KEEPS(yy_top_state)
static YY_UNUSED int yy_top_state(MUNCH_ONLY_PARAMETER);
#endif
