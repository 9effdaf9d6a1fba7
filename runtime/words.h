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

#define MUNCH_HEAP (!MUNCH_SPAN) /* the scanner may allocate; a span has all its state inside */

/* munch itself includes some of these files, to scan with no compiler; see src/automata/matcher.c. It has no constant
 * tables, so there a function that reads them takes `yy_self` as its last parameter. */
#define MUNCH_IN_GENERATOR 0
#define MUNCH_TAKE_SELF
#define MUNCH_PASS_SELF

/* ---- The parts of a feature; see feature_list.h. While MUNCH_PART is not defined, a file gives its code. ---- */

#define MUNCH_CODE 0       /* its functions, or else their stand-ins */
#define MUNCH_PROLOGUE 1   /* what comes before the spec's %top block */
#define MUNCH_TYPES 2      /* its structs and constants, which a span's header has too */
#define MUNCH_NAMES 3      /* the macros that it gives to actions */
#define MUNCH_PROTOTYPES 4 /* of the public functions that it adds to a span */
#define MUNCH_FUNCTIONS 5  /* its public functions */
#define MUNCH_FAULTS 6     /* the messages of its fatal errors */
#define MUNCH_PUBLIC 7     /* what it declares in the header of any interface */
#define MUNCH_INCLUDES 8   /* the system's headers that its code needs */
#define MUNCH_SHARED 9     /* its types that all scanners share, which stay outside a namespace */

/* Members of structs. */
#define MUNCH_MEMBERS 10      /* of the scanner */
#define MUNCH_STATE 11        /* of the scanner and of a span's marks, since they decide later tokens */
#define MUNCH_MARK_MEMBERS 12 /* of marks alone */
#define MUNCH_NOTED 13        /* of a buffer's notes */
#define MUNCH_BULK 14         /* large ones, at the start of the notes or at the end of a span */

/* Statements for the events of any scanner. */
#define MUNCH_ON_TOKEN_START 20 /* the cursor is about to pass a token */
#define MUNCH_ON_TOKEN_END 21   /* it has passed it */
#define MUNCH_ON_ENDING 22      /* the end of the input has been reached */

/* Those of a scanner with buffers. */
#define MUNCH_ON_NEW_INPUT 30    /* by yyrestart, a flush, another yyin, or deleting the only buffer */
#define MUNCH_ON_LEAVING 31      /* a buffer is set aside */
#define MUNCH_ON_ENTERING 32     /* a buffer is taken up, or none */
#define MUNCH_ON_MOVING_TEXT 33  /* the current buffer's text is about to move */
#define MUNCH_ON_DESTROYING 34   /* the scanner frees its memory */
#define MUNCH_ON_RESETTING 35    /* yy_init_globals has cleared the scanner's own members */
#define MUNCH_ON_MATCHING 36     /* the tables are about to match */
#define MUNCH_ON_MATCHED 37      /* they have, and the guard may have learned a failure */
#define MUNCH_ON_READING 38      /* a read has given yy_count bytes */
#define MUNCH_ON_INPUT 39        /* input() wants a byte */
#define MUNCH_ON_CONSTRUCTING 40 /* a class has been made */

/* Those of a span. */
#define MUNCH_ON_STARTING 41   /* it has been cleared for a new input */
#define MUNCH_ON_FEEDING 42    /* it has been given a piece */
#define MUNCH_ON_HINDRANCE 43  /* a fault may be due before the next token */
#define MUNCH_ON_RESULT 44     /* a result goes to the caller */
#define MUNCH_ON_RESCANNING 45 /* the token has been given back */
#define MUNCH_ON_COPYING 46    /* from the span to a mark, or back */
#define MUNCH_ON_SAVING 47     /* only to a mark */
#define MUNCH_ON_RESTORING 48  /* only back */
#define MUNCH_ON_COMPARING 49  /* two marks; it returns 0 if they differ */

/* ---- Features that take the place of another ---- */

#ifndef MUNCH_ARRAY
#define MUNCH_ARRAY 0 /* yytext is an array, not a pointer */
#endif
#ifndef MUNCH_COLUMNS
#define MUNCH_COLUMNS 1 /* lines and columns are counted */
#endif
#define MUNCH_LINES (!MUNCH_COLUMNS) /* only lines are */
#ifndef MUNCH_LOADS_TABLES
#define MUNCH_LOADS_TABLES 0 /* the transitions come from a tables file */
#endif
#ifndef MUNCH_USES_READ
#define MUNCH_USES_READ 0 /* input comes from read(), not from stdio */
#endif

/* ---- Other features ---- */

#define MUNCH_BOM 1             /* byte-order marks are read */
#define MUNCH_CAPTURES 1        /* a rule has a capture */
#define MUNCH_CHECKS_UTF8 1     /* the automaton tells invalid UTF-8 from valid */
#define MUNCH_FAILURES 1        /* longest match needs the guard that keeps it linear */
#define MUNCH_INDENTATION 1     /* there is an <<INDENT>> or <<DEDENT>> rule */
#define MUNCH_INPUT 1           /* input() is not switched off */
#define MUNCH_KINDS 1           /* the spec has => or %token */
#define MUNCH_EXTERN_TOKENS 1   /* a header defines the kinds */
#define MUNCH_UNICODE 1         /* %option unicode */
#define MUNCH_PEEKS MUNCH_CLASS /* an interactive class peeks into its stream */
#define MUNCH_READER 1          /* %option reader */
#define MUNCH_LINE_STARTS 1     /* a rule has ^ */
#define MUNCH_LOOKAHEAD 1       /* a rule has (?=c) or (?!c) */
#define MUNCH_MORE 1            /* yymore() is used */
#define MUNCH_NOTES 1           /* some feature keeps notes on buffers */
#define MUNCH_PARALLEL 1        /* threads may share an input */
#define MUNCH_REJECT 1          /* REJECT is used */
#define MUNCH_STACK 1           /* there is a stack of start conditions */
#define MUNCH_TAILS 1           /* a rule has trailing context */
#define MUNCH_TRACES 1          /* %option debug */
#define MUNCH_UNPUT 1           /* unput() is not switched off */

#define MUNCH_DECODES 1           /* UTF-16 and UTF-32 are decoded */
#define MUNCH_READS_INVALID 1     /* invalid UTF-8 takes other transitions than its bytes would */
#define MUNCH_KEEPS_TAKEN_BYTES 0 /* an action may ask again for the bytes that input() took */

/* ---- Lines and columns ---- */

#define MUNCH_COUNTS_EAGERLY (MUNCH_HEAP || MUNCH_LINES) /* as the cursor moves, and not when someone asks */
#define MUNCH_HAS_ONE_LINE (!MUNCH_REENTRANT)            /* yylineno is the scanner's, and not each buffer's */
#define MUNCH_LONE_CR 1                                  /* a CR ends a line */
#define MUNCH_LINE_SEPARATORS 1                          /* so do U+2028 and U+2029 */
#define MUNCH_COUNTS_CHARACTERS 1                        /* a column is no byte, but a character */
#define MUNCH_COUNTS_UTF16 1                             /* or a unit of UTF-16 */
#define MUNCH_TABS 1                                     /* a tab goes to the next multiple */
#define MUNCH_TAB_SIZE 8                                 /* of this */

/* ---- The engines ---- */

#define MUNCH_BYTE_SETS 1       /* the direct code looks bytes up in sets */
#define MUNCH_KEYWORDS 1        /* it finds keywords by a hash */
#define MUNCH_RUNS 1            /* it takes runs of bytes with vectors */
#define MUNCH_LANES 1           /* there are lanes */
#define MUNCH_RETURNS_QUICKLY 1 /* yylex first looks for a constant in their queue */
#define MUNCH_SEES_HOOKS 0      /* the spec itself names YY_USER_ACTION or YY_BREAK */
#define MUNCH_WALKS_TABLES 1    /* a loop over the tables takes the place of the direct code */
#define MUNCH_RETURNS_BYTES 1   /* an action of a span only returns yytext[0] */

/* ---- The program around the scanner ---- */

#define MUNCH_KEEPS(function) (MUNCH_REENTRANT || MUNCH_CLASS) /* no option leaves the function out */
#define MUNCH_NAMES_BUFFER_STACK 0                             /* the spec's code uses yy_buffer_stack */
#define MUNCH_NAMES_LIMITS 0                                   /* it uses a limit such as INT32_MAX */
#define MUNCH_ALWAYS_INTERACTIVE 0                             /* %option always-interactive */
#define MUNCH_BATCH 0                                          /* %option batch */
#define MUNCH_ASKS_TERMINAL 1                                  /* isatty() decides whether a file is read by lines */
#define MUNCH_BISON_LOCATIONS (MUNCH_REENTRANT || MUNCH_SPAN)  /* %option bison-locations */
#define MUNCH_BRIDGE (MUNCH_REENTRANT || MUNCH_SPAN)           /* %option bison-bridge */
#define MUNCH_EXTERN_C 1                                       /* %option extern-c */
#define MUNCH_HAS_SUBCLASS 0                                   /* %option yyclass */
#define MUNCH_M4_NAMES 1                                       /* --unsafe-no-m4-sect3-escape */
#define MUNCH_MAIN 1                                           /* %option main */
#define MUNCH_PRINTS_TOKENS MUNCH_COLUMNS                      /* that main prints the tokens */
#define MUNCH_NO_WRAP 0                                        /* %option noyywrap */
#define MUNCH_STANDARD_STREAMS 1                               /* %option stdinit */
#define MUNCH_TABLES_FILE 1                                    /* %option tables-file */
#define MUNCH_UNISTD 1                                         /* <unistd.h> may be included */
#define MUNCH_WINCOMPAT 1                                      /* %option wincompat */

/* ---- In a library ---- */

#define MUNCH_HIDDEN 0     /* %option visibility="hidden" */
#define MUNCH_STATIC 0     /* %option visibility="static" */
#define MUNCH_STDIO 1      /* 0 under %option nostdio */
#define MUNCH_NAMESPACE 0  /* %option namespace */
#define MUNCH_STANDALONE 0 /* %option standalone */
#define MUNCH_C_LINKAGE 1  /* in C++, the functions of a span and of kinds are extern "C" */
#define MUNCH_LINKAGE      /* starts a declaration of one of those */
#define MUNCH_STORAGE      /* starts the definition of one of flex's variables */
#define MUNCH_BEGIN_NAMESPACE
#define MUNCH_END_NAMESPACE
#define MUNCH_USE_NAMESPACE                 /* for the spec's code, which stays outside */
#define MUNCH_GIVE_UP exit(YY_EXIT_FAILURE) /* if YY_FATAL_ERROR returns */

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
/* MUNCH_HEADER_GUARD, MUNCH_IN_HEADER, MUNCH_KINDS_GUARD, MUNCH_BASE_GUARD and MUNCH_CLASS_GUARD become the names of
 * macros, with the prefix in them. */

#if MUNCH_SPAN
#define MUNCH_CHAR const char   /* a byte of the text */
#define MUNCH_PTRDIFF ptrdiff_t /* flex's scanners have no <stddef.h> */
#define MUNCH_YYLEX_PARAMETERS YYSTYPE *yylval_param, YYLTYPE *yylloc_param, struct yyspan *yyscanner
#else
#define MUNCH_YYLEX_PARAMETERS MUNCH_ONLY_PARAMETER
#define MUNCH_CHAR char
#define MUNCH_PTRDIFF yy_ptrdiff_t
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

/* Every file after this point may count on the scanner's types and state, and on its columns. */
#if MUNCH_SPAN
#include "span/state.c"
#include "span/locations.c"
#else
#include "buffers/state.c"
#include "buffers/columns.c"
#endif
