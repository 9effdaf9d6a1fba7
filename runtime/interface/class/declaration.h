#pragma once
#include "interface/types.h"

#if MUNCH_HIDDEN
YY_BEGIN_HIDDEN
#endif
#if MUNCH_STANDALONE
/* The classes that FlexLexer.h would declare. */
#ifndef MUNCH_BASE_GUARD
#define MUNCH_BASE_GUARD
typedef int yy_state_type;

#include MUNCH_GENERATED(base_class)
#endif

#ifndef MUNCH_CLASS_GUARD
#define MUNCH_CLASS_GUARD
#define yyFlexLexerOnce
#include MUNCH_GENERATED(lexer_class)
#endif
#else
#include <FlexLexer.h>
#endif
#if MUNCH_HIDDEN
YY_END_HIDDEN
#endif
