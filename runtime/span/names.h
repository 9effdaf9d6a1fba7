#pragma once
/* The names that a spec's code can use. `yyscanner` is the struct yyspan. */

#define YY_MUNCH 1
#define MUNCH_HEADER_GUARD 1

#include "span/public.h"
#include "common/compiler.h"
#include MUNCH_GENERATED(facts)
#if MUNCH_LANES
#include "lanes/instructions.h"
#endif
#if MUNCH_CAPTURES
#include "common/capture.h"
#endif
#include "span/steps.h"

#define YY_SELF yyscanner
#define yytext (yyscanner->text)
#define yyleng (yyscanner->length)
#define yyextra (yyscanner->extra)
#define BEGIN yyscanner->yy_start = 2 *
#define YY_START (yyscanner->yy_start / 2)
#define YY_AT_BOL() (yyscanner->yy_at_line_start)
#define yy_set_bol(flag) (YY_AT_BOL() = (flag) ? 1 : 0)
#define yyless(length) yy_shorten_token(yyscanner, (ptrdiff_t)(length))
#if MUNCH_MORE
#define yymore() ((void)(yyscanner->yy_wants_more = 1))
#endif
#if MUNCH_LINES
#define yylineno (yyscanner->yy_line)
#endif
#if MUNCH_COLUMNS
#define yylocation (yyscanner->yy_columns.yy_place)
#endif
#if MUNCH_CAPTURES
#define yycapture(name) yy_capture_in(yyscanner, yytext, yy_capture_##name)
#include MUNCH_GENERATED(capture_names)
#endif
#if MUNCH_INDENTATION
#define yy_indent(width) yy_indent_to(yyscanner, (size_t)(width))
#endif
#if MUNCH_STACK

#define yy_push_state(condition)                                                                    \
    do {                                                                                            \
        if (yyscanner->yy_depth == (int)(sizeof yyscanner->yy_stack / sizeof *yyscanner->yy_stack)) \
            return YYSPAN_STACK;                                                                    \
        yyscanner->yy_stack[yyscanner->yy_depth++] = (MUNCH_CONDITION_TYPE)YY_START;                \
        BEGIN(condition);                                                                           \
    } while (0)
#define yy_pop_state()                                          \
    do {                                                        \
        if (yyscanner->yy_depth == 0) return YYSPAN_STACK;      \
        BEGIN((int)yyscanner->yy_stack[--yyscanner->yy_depth]); \
    } while (0)
#define yy_top_state() (yyscanner->yy_depth ? (int)yyscanner->yy_stack[yyscanner->yy_depth - 1] : YY_START)
#endif
#include MUNCH_GENERATED(used_condition_names)
