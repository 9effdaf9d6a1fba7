#pragma once
#include "interface/prelude.h"
#include "interface/system.h"
#include "interface/types.h"
#include MUNCH_GENERATED(header_macros)
#if MUNCH_CLASS
#if !MUNCH_STANDALONE
#undef yyFlexLexer
#define yyFlexLexer MUNCH_CLASS_NAME
#endif
#include "interface/class/declaration.h"
#else
#include "interface/c/accessors.h"
#ifndef YY_DECL
MUNCH_EXTERN int yylex(MUNCH_YYLEX_PARAMETERS);
#endif
#endif
#if !MUNCH_CLASS && !MUNCH_REENTRANT
#include "interface/c/variables.h"
#endif
