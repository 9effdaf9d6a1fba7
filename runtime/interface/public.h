#pragma once
#include "interface/prelude.h"
#include "interface/system.h"
#include "interface/types.h"
#include MUNCH_GENERATED(header_macros)
#if MUNCH_CLASS
#undef yyFlexLexer
#define yyFlexLexer MUNCH_CLASS_NAME
#include <FlexLexer.h>
#include "interface/memory.h"
#else
#include "interface/c/functions.h"
#include "interface/c/accessors.h"
#endif
#if !MUNCH_CLASS && !MUNCH_REENTRANT
#include "interface/plain/variables.h"
#endif
