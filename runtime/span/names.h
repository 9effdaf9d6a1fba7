#pragma once
/* The names that a spec's code can use. `yyscanner` is the struct yyspan. */

#define YY_MUNCH 1
#define MUNCH_HEADER_GUARD 1

#define MUNCH_PART MUNCH_INCLUDES
#include "feature_list.h"
#include "span/public.h"
#include "common/compiler.h"
#include MUNCH_GENERATED(facts)

/* The steps that yy_run and the macros below are made of. Part 4 defines the others. */
YY_BEGIN_PRIVATE
typedef struct yyspan yy_scanner;

static YY_INLINE int yy_needs_tables(const yy_scanner *);
static YY_INLINE int yy_start_index(const yy_scanner *);
static YY_INLINE int yy_ends_input(const yy_scanner *, const char *);
static YY_INLINE void yy_pass_match(yy_scanner *, int, const char *, const char *);
static YY_INLINE void yy_take_token(yy_scanner *, int, const char *, const char *);
static YY_INLINE const char *yy_pass_any(yy_scanner *, int, const char *, const char *, const char *);
static YY_OUT_OF_LINE int yy_take_by_tables(yy_scanner *, const char *);
static YY_UNUSED void yy_shorten_token(yy_scanner *, ptrdiff_t);

/* These come before the spec's macros, which could have the members' names. */
static YY_INLINE void yy_cut_token(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    yy_self->text = yy_self->yy_token = yy_text;
    yy_self->length = (size_t)(yy_end - yy_text);
    yy_self->yy_cursor = yy_end;
}

static YY_INLINE size_t yy_length_of(const yy_scanner *yy_self) { return yy_self->length; }

static YY_INLINE size_t yy_end_of(const struct yytoken *yy_token) { return yy_token->offset + yy_token->length; }

static YY_INLINE void yy_store_token(struct yytoken *yy_slot, int yy_kind, size_t yy_offset, size_t yy_length) {
    yy_slot->kind = yy_kind;
    yy_slot->offset = yy_offset;
    yy_slot->length = yy_length;
}

#define YY_OFFSET_OF(self, place) ((self)->yy_piece_offset + (size_t)((place) - (self)->yy_piece))
YY_END_PRIVATE

#define YY_SELF yyscanner
#define yytext (yyscanner->text)
#define yyleng (yyscanner->length)
#define yyextra (yyscanner->extra)
#define BEGIN yyscanner->yy_start = 2 *
#define YY_START (yyscanner->yy_start / 2)
#define YY_AT_BOL() (yyscanner->yy_at_line_start)
#define yy_set_bol(flag) (YY_AT_BOL() = (flag) ? 1 : 0)
#define yyless(length) yy_shorten_token(yyscanner, (ptrdiff_t)(length))
#if MUNCH_MORE
#define yymore() ((void)(yyscanner->yy_wants_more = 1))
#endif
#if MUNCH_LINES
#define yylineno (yyscanner->yy_line)
#endif
#define MUNCH_PART MUNCH_NAMES
#include "feature_list.h"
#include MUNCH_GENERATED(used_condition_names)
