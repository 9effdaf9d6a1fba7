#pragma once
#include "interface/settings.h"

#ifdef __PTRDIFF_TYPE__
YY_EXTENSION typedef __PTRDIFF_TYPE__ yy_ptrdiff_t;
#elif defined _WIN64
typedef long long yy_ptrdiff_t;
#else
typedef long yy_ptrdiff_t;
#endif
#define MUNCH_PART MUNCH_TYPES
#include "feature_list.h"

enum { YY_FAULT_NEW_BUFFER, YY_FAULT_MEMORY, YY_FAULT_LONG_TOKEN, YY_FAULT_BAD_COUNT };

#if MUNCH_REENTRANT
#define YY_SHARED(name) (yy_self->yy_guts.name)
#elif MUNCH_CLASS
#define YY_SHARED(name) yy_member(yy_self->yy_lexer, yy_self, &yy_members::name)
#else
#define YY_SHARED(name) (*((void)yy_self, &(name)))
#endif
#define YY_CURSOR YY_SHARED(yy_c_buf_p)

/* The scanner's own state. YY_SHARED(name) is one of flex's variables, which the spec's code can see too. */
struct yy_whole_scanner {
#if MUNCH_REENTRANT
    struct yyguts_t yy_guts;
#elif MUNCH_CLASS
    yy_spares yy_spare_members;
    yyFlexLexer *yy_lexer;
    char **yy_text; /* the variables as yylex sees them, since a subclass may have its own */
    int *yy_length, *yy_line;
#endif
    char *yy_token;                /* where the current token starts, with what yymore() kept */
    char *yy_limit;                /* where the text at hand ends */
    YY_BUFFER_STATE yy_buffer;     /* the one that the cursor is in, or NULL */
    YY_BUFFER_STATE yy_first_slot; /* the stack of buffers, until it needs a second slot */
    char yy_no_text[2];            /* the text while there is no buffer */
    char *yy_read_place;           /* these three are the arguments of YY_INPUT */
    int yy_read_count, yy_read_room;
#define MUNCH_PART MUNCH_MEMBERS
#include "feature_list.h"
#define MUNCH_PART MUNCH_STATE
#include "feature_list.h"
};
#if MUNCH_NOTES

/* What the scanner knows of a buffer beyond flex's fields. */
struct yy_notes {
// The failures come first, so that the address of the notes is theirs too.
#define MUNCH_PART MUNCH_BULK
#include "feature_list.h"
#define MUNCH_PART MUNCH_NOTED
#include "feature_list.h"
    YY_BUFFER_STATE yy_buffer;
    struct yy_notes *yy_below[2];
};
#endif
