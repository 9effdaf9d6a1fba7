/* Every MUNCH_ word of the runtime, with its meaning.
 *
 * munch resolves these words as it pastes the runtime into a scanner, and src/emit/symbols.c gives their true values.
 * The values here are samples with nearly every feature on. They let an editor or a linter open any runtime file, as
 * compile_flags.txt tells it to. */
#pragma once

/* ---- The interface. A scanner is plain if all three are 0. ---- */

#ifndef MUNCH_SPAN
#define MUNCH_SPAN 0 /* %option span */
#endif
#ifndef MUNCH_CLASS
#define MUNCH_CLASS 0 /* %option c++ */
#endif
#ifndef MUNCH_REENTRANT
#define MUNCH_REENTRANT (!MUNCH_SPAN && !MUNCH_CLASS) /* %option reentrant */
#endif

/* ---- Features that take the place of another ---- */

#ifndef MUNCH_ARRAY
#define MUNCH_ARRAY 0 /* yytext is an array, not a pointer */
#endif
#ifndef MUNCH_COLUMNS
#define MUNCH_COLUMNS 1 /* columns are counted, and not only lines */
#endif
#ifndef MUNCH_LOADS_TABLES
#define MUNCH_LOADS_TABLES 0 /* the transitions come from a tables file */
#endif
#ifndef MUNCH_USES_READ
#define MUNCH_USES_READ 0 /* input comes from read(), not from stdio */
#endif

/* ---- Other features ---- */

#define MUNCH_BOM 1         /* byte-order marks are read */
#define MUNCH_CAPTURES 1    /* a rule has a capture */
#define MUNCH_CHECKS_UTF8 1 /* the automaton tells invalid UTF-8 from valid */
#define MUNCH_FAILURES 1    /* longest match needs the guard that keeps it linear */
#define MUNCH_INDENTATION 1 /* there is an <<INDENT>> or <<DEDENT>> rule */
#define MUNCH_INPUT 1       /* input() is not switched off */
#define MUNCH_LINES 1       /* lines are counted */
#define MUNCH_LOOKAHEAD 1   /* a rule has (?=c) or (?!c) */
#define MUNCH_MORE 1        /* yymore() is used */
#define MUNCH_PARALLEL 1    /* threads may share an input */
#define MUNCH_REJECT 1      /* REJECT is used */
#define MUNCH_STACK 1       /* there is a stack of start conditions */
#define MUNCH_TAILS 1       /* a rule has trailing context */
#define MUNCH_TRACES 1      /* %option debug */
#define MUNCH_UNPUT 1       /* unput() is not switched off */

/* ---- The engines ---- */

#define MUNCH_BYTE_SETS 1     /* the direct code looks bytes up in sets */
#define MUNCH_KEYWORDS 1      /* it finds keywords by a hash */
#define MUNCH_RUNS 1          /* it takes runs of bytes with vectors */
#define MUNCH_SHARED_RETURN 1 /* constant returns may share one YY_USER_ACTION */
#define MUNCH_LANES 1         /* there are lanes */

/* ---- The program around the scanner ---- */

#define MUNCH_ASKS_TERMINAL 1                 /* isatty() decides whether a file is read by lines */
#define MUNCH_BISON_LOCATIONS MUNCH_REENTRANT /* %option bison-locations */
#define MUNCH_BRIDGE MUNCH_REENTRANT          /* %option bison-bridge */
#define MUNCH_EXTERN_C 1                      /* %option extern-c */
#define MUNCH_HAS_SUBCLASS 0                  /* %option yyclass */
#define MUNCH_M4_NAMES 1                      /* --unsafe-no-m4-sect3-escape */
#define MUNCH_MAIN 1                          /* %option main */
#define MUNCH_NO_WRAP 0                       /* %option noyywrap */
#define MUNCH_STANDARD_STREAMS 1              /* %option stdinit */
#define MUNCH_TABLES_FILE 1                   /* %option tables-file */
#define MUNCH_UNISTD 1                        /* <unistd.h> may be included */
#define MUNCH_WINCOMPAT 1                     /* %option wincompat */

/* ---- Numbers and types of the automaton ---- */

#define MUNCH_STATE_COUNT 3                 /* with the dead state */
#define MUNCH_MOST_FAILURES 2               /* the states that can fail at one place */
#define MUNCH_TAG_COUNT 2                   /* two for each capture's name */
#define MUNCH_TABLES_CHECKSUM 0x12345678UL  /* of the transitions in a tables file */
#define MUNCH_STATE_TYPE unsigned char      /* holds any state */
#define MUNCH_LANE_STATE_TYPE unsigned char /* holds any state of the lanes */
#define MUNCH_CONDITION_TYPE unsigned char  /* holds any start condition */

/* ---- Spellings ---- */

#define MUNCH_EXTERN extern          /* starts a public declaration */
#define MUNCH_EXTRA_TYPE void *      /* the type of yyextra */
#define MUNCH_CLASS_NAME yyFlexLexer /* with the spec's prefix */
#define MUNCH_SUBCLASS yyFlexLexer   /* the class that has yylex */
#define MUNCH_BIND_VARIABLES (void)0 /* in C++, tells the runtime where yytext is */
#define MUNCH_YYLEX_PARAMETERS MUNCH_ONLY_PARAMETER
/* MUNCH_HEADER_GUARD and MUNCH_IN_HEADER become yyHEADER_H and yyIN_HEADER, with the prefix. */

#if MUNCH_SPAN
#define MUNCH_CHAR const char /* a byte of the text */
#else
#define MUNCH_CHAR char
#endif

#if MUNCH_CLASS
#define MUNCH_STREAM std::streambuf /* what a buffer reads from */
#else
#define MUNCH_STREAM FILE
#endif

/* A reentrant scanner's handle, in the places where a function or a call may have it. */
#if MUNCH_REENTRANT
#define MUNCH_ONLY_PARAMETER yyscan_t yyscanner
#define MUNCH_LAST_PARAMETER , yyscan_t yyscanner
#define MUNCH_ONLY_ARGUMENT yyscanner
#define MUNCH_LAST_ARGUMENT , yyscanner
#define MUNCH_DECLARE_GUTS struct yyguts_t *yyg = (struct yyguts_t *)yyscanner /* from the handle */
#define MUNCH_DECLARE_HANDLE YY_DECLARE_HANDLE /* the handle and `yyg`, from `yy_self` */
#else
#define MUNCH_ONLY_PARAMETER void
#define MUNCH_LAST_PARAMETER
#define MUNCH_ONLY_ARGUMENT
#define MUNCH_LAST_ARGUMENT
#define MUNCH_DECLARE_GUTS (void)0
#define MUNCH_DECLARE_HANDLE (void)0
#endif

/* A part that a printer in src/emit/ writes for each spec. stand_ins.h declares what they define. */
#define MUNCH_GENERATED(part) "stand_ins.h"
#include "stand_ins.h"
