#pragma once
/* A C++ scanner keeps flex's variables in members of its class. */
#include "interface/memory.h"
#include "interface/steps.h"

#include <FlexLexer.h>
/* A subclass's header may test this macro, to tell whether the class is declared. */
#ifndef yyFlexLexer
#define yyFlexLexer yyFlexLexer
#endif

YY_BEGIN_PRIVATE
static void yy_bind_variables(yy_scanner *, char **, int *, int *);
YY_END_PRIVATE

/* Projects ship their own FlexLexer.h, so the rest hangs from a member that every copy has. */
#define YY_SELF (static_cast<yy_scanner *>(static_cast<void *>(yy_state_buf)))
#define YY_OWN(name) (name)
