#pragma once
/* An optimized scanner passes over a token whose action is empty, and takes the value of an action that only returns a
 * constant from a table. Every action runs if a macro has to see each token, or if YY_RUN_EVERY_ACTION is 1, as
 * it is for a debugger. */
#include "common/compiler.h"
#include MUNCH_GENERATED(facts)

#if !defined YY_RUN_EVERY_ACTION && (defined __OPTIMIZE__ || !defined YY_IS_GNU_C)
#define YY_RUN_EVERY_ACTION 0
#elif !defined YY_RUN_EVERY_ACTION
#define YY_RUN_EVERY_ACTION 1
#endif

#if YY_RUN_EVERY_ACTION || defined YY_USER_ACTION || defined YY_BREAK || defined YY_MAX_TOKEN_LENGTH
#define YY_TAKES_SHORTCUTS 0
#else
#define YY_TAKES_SHORTCUTS 1
#endif
#if MUNCH_LANES && !MUNCH_SPAN

/* A macro that munch has not seen, since a header defines it, might change the text that the lanes have scanned. */
#if MUNCH_SEES_HOOKS
#define YY_MAY_SCAN_AHEAD 1
#else
#if defined YY_USER_ACTION || defined YY_BREAK
#define YY_MAY_SCAN_AHEAD 0
#else
#define YY_MAY_SCAN_AHEAD 1
#endif
#endif
#endif

/* Even an action that compiles to nothing then has an instruction, where a debugger can stop. */
#if YY_RUN_EVERY_ACTION
// clang-format off
#define YY_LIGHT_ACTION switch (*YY_CONVERT(volatile int *, &yy_act)) default:
// clang-format on
#else
#define YY_LIGHT_ACTION
#endif

/* The compiler says which values are constant. In the table, 0 stands for running the action. */
#if !YY_RUN_EVERY_ACTION && !YY_SMALL && defined YY_IS_GNU_C && (YY_RETURNS_INT || !defined YY_DECL)
#define YY_HAS_VALUES YY_TAKES_SHORTCUTS
#define YY_IF_CONSTANT(value) (__builtin_constant_p((value)) && (int)(value) > 0 ? (int)(value) : 0)
#define YY_RETURN_VALUE(value) return (value)
#else
#define YY_HAS_VALUES 0
#define YY_IF_CONSTANT(value) 0
#define YY_RETURN_VALUE(value) (void)(value)
#endif

#if MUNCH_PARALLEL
#if defined YY_USER_ACTION || defined YY_BREAK
#error "%option parallel runs actions on guesses, so it allows no YY_USER_ACTION or YY_BREAK"
#endif

#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#define YY_RULE_SETUP YY_USER_ACTION
