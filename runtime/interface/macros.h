#pragma once
#include "common/compiler.h"
#define MUNCH_PART MUNCH_INCLUDES
#include "feature_list.h"
#include "interface/types.h"
#include MUNCH_GENERATED(option_macros)
#include MUNCH_GENERATED(facts)
#include "interface/steps.h"
#if MUNCH_CLASS
#include "interface/class/names.h"
#else
#include "interface/c/names.h"
#endif

/* flex's macros, and munch's. YY_OWN(name) is a variable of the scanner at hand. */
typedef unsigned char YY_CHAR;
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_SC_TO_UI(byte) ((unsigned char)(byte))

#define BEGIN YY_OWN(yy_start) = 1 + 2 *
#define YY_START ((YY_OWN(yy_start) - 1) / 2)
#define YYSTATE YY_START

#define YY_CURRENT_BUFFER_LVALUE YY_OWN(yy_buffer_stack)[YY_OWN(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YY_OWN(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER MUNCH_LAST_ARGUMENT)
#define YY_NEW_FILE yyrestart(yyin MUNCH_LAST_ARGUMENT)
#define yy_new_buffer yy_create_buffer
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
// clang-format off
#define yy_set_bol(flag) { yy_need_buffer(YY_SELF); YY_AT_BOL() = (flag) ? 1 : 0; }
#define yy_set_interactive(flag) { yy_need_buffer(YY_SELF); YY_CURRENT_BUFFER_LVALUE->yy_is_interactive = (flag); }
// clang-format on
#define unput(byte) yyunput(byte, yytext_ptr MUNCH_LAST_ARGUMENT)

/* As in flex, yyless counts from the token's start in an action, and from yytext elsewhere. */
#define yyless(length) (YY_LESS((int)(length)), YY_COPY_LOCATION)
#define YY_LESS(length) (void)yy_shorten_token(YY_SELF, 0, NULL, length)
#if MUNCH_ARRAY
#define yytext_ptr yy_token_of(YY_SELF)
#else
#define yytext_ptr yytext
#endif
#if MUNCH_MORE
#define yymore() yy_keep_token(YY_SELF)
#else
#define yymore() yymore_needs_the_option_yymore
#endif
#if MUNCH_REJECT
#define YY_REJECT                          \
    {                                      \
        yy_act = yy_reject_match(YY_SELF); \
        goto yy_found;                     \
    }
#define YY_REJECT_HERE YY_REJECT
#define REJECT YY_REJECT_HERE
#else
#define REJECT REJECT_needs_the_option_reject
#endif
#if MUNCH_REENTRANT || MUNCH_COLUMNS
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#endif
#if !MUNCH_COLUMNS || !MUNCH_BISON_LOCATIONS
#define YY_COPY_LOCATION (void)0
#else
#define YY_COPY_LOCATION YY_GIVE_LOCATION(yylloc, yylocation)
#endif
#define MUNCH_PART MUNCH_NAMES
#include "feature_list.h"
#include MUNCH_GENERATED(used_condition_names)
