// %option bison-bridge, for a span. Bison's pointers last for one call of yylex, so no event touches them.
#if MUNCH_PART == MUNCH_MEMBERS
void *yy_bison_value, *yy_bison_location;
#if MUNCH_BISON_LOCATIONS
size_t yy_given_offset, yy_given_end; /* of the token whose place Bison's location has; the end is 0 if there is none */
#endif
#elif MUNCH_PART == MUNCH_PROTOTYPES

/* For a pure Bison parser, whose header has to come first. */
#ifdef MUNCH_IN_HEADER
MUNCH_LINKAGE int yylex(MUNCH_YYLEX_PARAMETERS);
#endif
#elif MUNCH_PART == MUNCH_NAMES

#define yylval YY_CONVERT(YYSTYPE *, yyscanner->yy_bison_value)
#if MUNCH_BISON_LOCATIONS
#define yylloc YY_CONVERT(YYLTYPE *, yy_bison_location_of(yyscanner))
static YY_INLINE void *yy_bison_location_of(struct yyspan *);
#endif
#elif MUNCH_PART == MUNCH_CODE
#pragma once
/* A span as the yylex of a Bison parser. */
#include "span/functions.c"

#if MUNCH_BISON_LOCATIONS
/* The place is filled in when an action first uses yylloc, so that what it then changes stays. */
static YY_INLINE void *yy_bison_location_of(struct yyspan *yy_self) {
    size_t yy_offset = YY_OFFSET_OF(yy_self, yy_self->yy_token), yy_end = yy_offset + yy_length_of(yy_self) + 1;
    if (yy_self->yy_given_offset != yy_offset || yy_self->yy_given_end != yy_end) {
        const struct yy_location *yy_place = yy_location_of(yy_self);
        YY_GIVE_LOCATION((YYLTYPE *)yy_self->yy_bison_location, *yy_place);
    }
    yy_self->yy_given_offset = yy_offset;
    yy_self->yy_given_end = yy_end;
    return yy_self->yy_bison_location;
}

#define yy_take_location(self) ((self)->yy_bison_location = yylloc_param, (self)->yy_given_end = 0)
#define yy_give_location(self) yy_bison_location_of(self)
#else
#define yy_take_location(self) ((void)0)
#define yy_give_location(self) ((void)0)
#endif
#if MUNCH_READER
#define yy_next_for_parser(self) \
    ((self)->yy_reader == (self) ? yyreader_next((struct yyreader *)(void *)(self)) : yyspan_next(self))
#else
#define yy_next_for_parser(self) yyspan_next(self)
#endif

/* Bison takes a negative number for the end of the input. This one is an invalid token however it numbers its own. */
#define YY_INVALID_TOKEN 2

#if MUNCH_C_LINKAGE
#ifdef __cplusplus
extern "C" MUNCH_LINKAGE int yylex(MUNCH_YYLEX_PARAMETERS);
#else
MUNCH_LINKAGE int yylex(MUNCH_YYLEX_PARAMETERS);
#endif
#else
MUNCH_LINKAGE int yylex(MUNCH_YYLEX_PARAMETERS);
#endif

int yylex(MUNCH_YYLEX_PARAMETERS) {
    int yy_result;
    yyscanner->yy_bison_value = yylval_param;
    yy_take_location(yyscanner);
    yy_result = yy_next_for_parser(yyscanner);
    yy_give_location(yyscanner);
    return yy_result < 0 ? YY_INVALID_TOKEN : yy_result;
}
#endif
