#pragma once
#include "interface/macros.h"

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#define YY_DECL int yyFlexLexer::yylex()
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) LexerError(message)
#endif
#ifndef ECHO
#define ECHO LexerOutput(yytext, yyleng)
#endif
#ifdef YY_INTERACTIVE
#define YY_READS_SINGLE_BYTES 1
#else
#define YY_READS_SINGLE_BYTES 0
#endif
#ifndef YY_INPUT
#define YY_INPUT_IS_OURS 1
#define YY_INPUT(text, result, most) \
    if (((result) = LexerInput(text, most)) < 0) YY_FATAL_ERROR("input in flex scanner failed")
#endif
