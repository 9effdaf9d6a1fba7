#pragma once
/* The automaton reads each byte as it is. */
#include "common/compiler.h"

#define yy_symbol_at(text, at, limit) ((void)(text), (void)(limit), YY_BYTE(at))
#define yy_settled_limit(text, limit, is_all) (limit)
#define yy_character_length(at, limit) 1
#define yy_character_at(at, limit) YY_BYTE(at)
