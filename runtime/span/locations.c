// %option yycolumn, for a span. Its text stays, so nothing is counted until someone asks for a place.
//
// The text of a piece may be gone by the time the next is fed. So the place where that will start is worked out as soon
// as the span has reached the end of its piece, or is asked what is pending.
#if MUNCH_PART == MUNCH_SHARED
#include "common/location.h"
#elif MUNCH_PART == MUNCH_TYPES

/* The line and the column at an offset. Here columns count from 0. */
struct yy_place {
    size_t yy_offset;
    int yy_line, yy_column;
    unsigned yy_before; /* the two bytes before it, where a line's end may have several */
};
#elif MUNCH_PART == MUNCH_MEMBERS
struct yy_place yy_known; /* near the last place that was asked for */
size_t yy_plain_length;   /* so many bytes after it are known to be plain: one column each, on the same line */
struct yy_place yy_origin, yy_next_origin; /* the starts of this piece and of the next */
struct yy_place yy_first;                  /* the start of a token that was located */
struct yy_location yy_location;            /* of the last token that was located */
size_t yy_located_end;                     /* one more than the offset of its end, or 0 */
#elif MUNCH_PART == MUNCH_MARK_MEMBERS
struct yy_place yy_place, yy_kept_place; /* the second is where the text that yymore() has kept starts */
#elif MUNCH_PART == MUNCH_PROTOTYPES
/* The place of the token, or of any bytes of the text at hand. */
MUNCH_LINKAGE struct yy_location yyspan_location(const struct yyspan * /* span */);
MUNCH_LINKAGE struct yy_location yyspan_locate(struct yyspan * /* span */, size_t /* offset */, size_t /* length */);
/* The text of the line that an offset is on, without its line end. */
MUNCH_LINKAGE const char *yyspan_line_at(const struct yyspan * /* span */, size_t /* offset */, size_t * /* length */);
#elif MUNCH_PART == MUNCH_NAMES

YY_BEGIN_PRIVATE
static YY_INLINE struct yy_location *yy_location_of(yy_scanner *);
static YY_INLINE int *yy_line_of(yy_scanner *);

/* These come before the spec's macros, which could have the members' names. */
static YY_INLINE size_t yy_offset_of(const struct yy_location *yy_location) { return yy_location->offset; }

static YY_INLINE void yy_set_location(struct yy_location *yy_location, struct yy_place yy_first,
                                      struct yy_place yy_last) {
    yy_location->first_line = yy_first.yy_line;
    yy_location->first_column = yy_first.yy_column + 1;
    yy_location->last_line = yy_last.yy_line;
    yy_location->last_column = yy_last.yy_column + 1;
    yy_location->offset = yy_first.yy_offset;
}
YY_END_PRIVATE
#define yylocation (*yy_location_of(yyscanner))
#define yylineno (*yy_line_of(yyscanner))
#elif MUNCH_PART == MUNCH_ON_STARTING
yy_self->yy_known.yy_line = 1;
yy_start_text_here(yy_self);
#elif MUNCH_PART == MUNCH_ON_RESULT
if (YY_UNLIKELY(yy_result == YYSPAN_MORE || yy_self->yy_cursor == yy_self->yy_limit)) yy_settle_place(yy_self);
#elif MUNCH_PART == MUNCH_ON_FEEDING
if (!YY_IS_BEFORE(yy_self->yy_next_origin.yy_offset, yy_self->yy_piece_offset))
    yy_self->yy_known = yy_self->yy_next_origin;
yy_self->yy_known.yy_offset = yy_self->yy_piece_offset;
yy_start_text_here(yy_self);
#elif MUNCH_PART == MUNCH_ON_SAVING
yy_to->yy_kept_place = yy_pending_place(yy_from);
yy_to->yy_place = yy_place_at(yy_changeable(yy_from), yy_to->yy_offset);
#elif MUNCH_PART == MUNCH_ON_RESTORING
yy_foresee_mark(yy_to);
yy_to->yy_known = yy_from->yy_place;
yy_to->yy_first = yy_from->yy_kept_place;
yy_to->yy_plain_length = yy_to->yy_located_end = 0;
if (YY_IS_BEFORE(yy_from->yy_offset, yy_to->yy_origin.yy_offset)) yy_to->yy_origin = yy_from->yy_place;
#elif MUNCH_PART == MUNCH_FUNCTIONS

struct yy_location yyspan_location(const struct yyspan *yy_self) {
    return *yy_location_of(yy_changeable(yy_self));
}

int yyspan_line(const struct yyspan *yy_self) { return *yy_line_of(yy_changeable(yy_self)); }

struct yy_location yyspan_locate(struct yyspan *yy_self, size_t yy_offset, size_t yy_length) {
    struct yy_place yy_first = yy_place_at(yy_self, yy_offset);
    struct yy_location yy_location;
    yy_offset = yy_offset + yy_length < yy_offset ? (size_t)-1 : yy_offset + yy_length;
    yy_set_location(&yy_location, yy_first, yy_place_at(yy_self, yy_offset));
    return yy_location;
}

/* A CR before an LF belongs to the line's end, whatever the option newline says. */
const char *yyspan_line_at(const struct yyspan *yy_self, size_t yy_offset, size_t *yy_length) {
    const char *yy_end = yy_text_at(yy_self, yy_offset_at_hand(yy_changeable(yy_self), yy_offset));
    const char *yy_line = yy_start_of_line(yy_self->yy_origin.yy_before, YY_ORIGIN(yy_self), yy_end);
    if (yy_line == yy_end && yy_end < yy_self->yy_limit && *yy_end == '\n' &&
        yy_before_at(yy_self, yy_end) % 256 == '\r')
        yy_line = ++yy_end;
    while (yy_end < yy_self->yy_limit && !YY_ENDS_LINE(yy_before_at(yy_self, yy_end), YY_BYTE(yy_end))) yy_end++;
    if (yy_end < yy_self->yy_limit && YY_BYTE(yy_end) >= 0x80)
        yy_end = yy_end - yy_line > 2 ? yy_end - 2 : yy_line;
    else if (yy_end < yy_self->yy_limit && yy_end > yy_line && yy_end[-1] == '\r')
        yy_end--;
    *yy_length = (size_t)(yy_end - yy_line);
    return yy_line;
}
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#include "span/state.c"
#if MUNCH_COLUMNS
#include "common/vectors.h"
#include "features/line_ends.c"

#define yy_count_match(self, rule, match, end) ((void)0)
#define yy_pass_over(self, text, end) ((void)0)

/* In a long input, offsets wrap around where size_t is small. */
#define YY_IS_BEFORE(offset, other) ((size_t)((offset) - (other)) > (size_t)-1 / 2)

#define YY_ORIGIN(self) yy_text_at(self, (self)->yy_origin.yy_offset)
#define yy_before_at(self, at) yy_bytes_before((self)->yy_origin.yy_before, YY_ORIGIN(self), at)
#define YY_LONGEST_RUN 64 /* of plain bytes that are looked at before they are asked for */
#define YY_LONG_WAY 256   /* to a place, from which counting the lines in between is faster than walking */

/* No text before the known place is at hand. */
static YY_INLINE void yy_start_text_here(yy_scanner *yy_self) {
    yy_self->yy_origin = yy_self->yy_next_origin = yy_self->yy_first = yy_self->yy_known;
    yy_self->yy_plain_length = yy_self->yy_located_end = 0;
}

#if MUNCH_BOM
#include "engine/encodings.c"

/* The byte-order mark has no width. */
static YY_INLINE void yy_skip_to(yy_scanner *yy_self, size_t yy_offset) {
    yy_self->yy_known = yy_self->yy_origin;
    yy_self->yy_known.yy_offset = yy_offset;
    yy_start_text_here(yy_self);
}

/* A place may be asked for before the span has passed the mark, or after a yyspan_restore has leapt over it. */
static YY_INLINE void yy_foresee_mark(yy_scanner *yy_self) {
    size_t yy_size;
    if (yy_self->yy_piece_offset > 0) return;
    yy_encoding_of(yy_self->yy_piece, (size_t)(yy_self->yy_limit - yy_self->yy_piece), 1, &yy_size);
    if (yy_size != yy_self->yy_origin.yy_offset) yy_skip_to(yy_self, yy_size);
}

#define yy_may_have_mark(self) ((self)->yy_hindrances & YY_MAY_HAVE_MARK)
#else
#define yy_may_have_mark(self) 0
#define yy_foresee_mark(self) ((void)0)
#endif

static YY_INLINE size_t yy_offset_at_hand(yy_scanner *yy_self, size_t yy_offset) {
    size_t yy_least, yy_most = YY_OFFSET_OF(yy_self, yy_self->yy_limit);
    if (YY_UNLIKELY(yy_may_have_mark(yy_self))) yy_foresee_mark(yy_self);
    yy_least = yy_self->yy_origin.yy_offset;
    return yy_offset - yy_least <= yy_most - yy_least ? yy_offset : yy_offset < yy_least ? yy_least : yy_most;
}

/* It takes a byte, or a vector of them. */
#define YY_IS_SPECIAL(byte) (((byte) == '\n') | YY_IS_CR(byte) | YY_IS_TAB(byte) | YY_IS_WIDE(byte))
#if MUNCH_LONE_CR
#define YY_IS_CR(byte) ((byte) == '\r')
#else
#define YY_IS_CR(byte) 0
#endif
#if MUNCH_TABS
#define YY_IS_TAB(byte) ((byte) == '\t')
#else
#define YY_IS_TAB(byte) 0
#endif
#if MUNCH_COUNTS_CHARACTERS || MUNCH_LINE_SEPARATORS
#define YY_IS_WIDE(byte) ((byte) >= 0x80)
#else
#define YY_IS_WIDE(byte) 0
#endif

#ifdef YY_SSE2
static YY_INLINE yy_64_bits yy_16_specials(const char *yy_at) {
    yy_16_bytes yy_bytes;
    __builtin_memcpy(&yy_bytes, yy_at, sizeof yy_bytes);
    return (unsigned)__builtin_ia32_pmovmskb128((yy_16_chars)YY_IS_SPECIAL(yy_bytes));
}

static YY_INLINE size_t yy_count_plain(const char *yy_at, size_t yy_most) {
    size_t yy_count = 0;
    if (YY_LIKELY(yy_most >= YY_LONGEST_RUN)) {
        yy_64_bits yy_specials = yy_16_specials(yy_at) | yy_16_specials(yy_at + 16) << 16 |
                                 yy_16_specials(yy_at + 32) << 32 | yy_16_specials(yy_at + 48) << 48;
        return (unsigned)__builtin_ctzll(yy_specials | (yy_64_bits)1 << 63);
    }
    while (yy_count < yy_most && !YY_IS_SPECIAL(YY_BYTE(yy_at + yy_count))) yy_count++;
    return yy_count;
}
#else
static YY_INLINE size_t yy_count_plain(const char *yy_at, size_t yy_most) {
    size_t yy_count = 0;
    yy_most = yy_most < YY_LONGEST_RUN ? yy_most : YY_LONGEST_RUN;
    while (yy_count < yy_most && !YY_IS_SPECIAL(YY_BYTE(yy_at + yy_count))) yy_count++;
    return yy_count;
}
#endif

/* Moves the known place onto the line of a place that is far ahead, or behind. It then lies at or before that place. */
static YY_OUT_OF_LINE void yy_leap_to(yy_scanner *yy_self, size_t yy_offset) {
    struct yy_place *yy_known = &yy_self->yy_known, yy_floor = *yy_known;
    const char *yy_from = yy_text_at(yy_self, yy_known->yy_offset), *yy_at = yy_text_at(yy_self, yy_offset), *yy_line;
    size_t yy_lines = yy_at < yy_from ? yy_count_newlines(yy_before_at(yy_self, yy_at), yy_at, yy_from)
                                      : yy_count_newlines(yy_known->yy_before, yy_from, yy_at);
    yy_self->yy_plain_length = 0;
    if (yy_at >= yy_from && yy_lines == 0) return;
    if (yy_at >= yy_from) {
        yy_known->yy_line = yy_line_after(yy_known->yy_line, yy_lines);
    } else if (yy_lines == 0 && !yy_has_tab(yy_at, yy_from)) {
        yy_floor.yy_offset = yy_offset;
        yy_floor.yy_column -= yy_column_after(0, 0, yy_at, yy_from);
    } else {
        size_t yy_token = yy_self->yy_first.yy_offset;
        yy_floor = !YY_IS_BEFORE(yy_offset, yy_token) && YY_IS_BEFORE(yy_self->yy_origin.yy_offset, yy_token)
                       ? yy_self->yy_first
                       : yy_self->yy_origin;
        yy_known->yy_line -= (int)yy_lines;
    }
    yy_from = yy_text_at(yy_self, yy_floor.yy_offset);
    yy_line = yy_start_of_line(yy_before_at(yy_self, yy_from), yy_from, yy_at);
    yy_known->yy_offset = YY_OFFSET_OF(yy_self, yy_line);
    yy_known->yy_column = yy_line > yy_from ? 0 : yy_floor.yy_column;
    yy_known->yy_before = yy_before_at(yy_self, yy_line);
}

/* Moves the known place until only plain bytes lie between it and a place. Returns the place's offset, or the nearest
 * that the text at hand has. */
static YY_OUT_OF_LINE size_t yy_walk_to(yy_scanner *yy_self, size_t yy_offset) {
    struct yy_place yy_known;
    size_t yy_plain;
    yy_offset = yy_offset_at_hand(yy_self, yy_offset);
    if (YY_UNLIKELY(yy_offset - yy_self->yy_known.yy_offset > YY_LONG_WAY)) yy_leap_to(yy_self, yy_offset);
    yy_known = yy_self->yy_known;
    for (yy_plain = yy_self->yy_plain_length; yy_offset - yy_known.yy_offset > yy_plain;) {
        const char *yy_at = yy_text_at(yy_self, yy_known.yy_offset + yy_plain);
        unsigned yy_before = yy_plain > 0 ? 0 : yy_known.yy_before;
        yy_known.yy_offset += yy_plain + 1;
        yy_known.yy_line += YY_ADDS_LINE(yy_before, YY_BYTE(yy_at)) & (yy_known.yy_line < YY_LARGEST_INT);
        yy_known.yy_column = yy_column_after(yy_known.yy_column + (int)yy_plain, yy_before, yy_at, yy_at + 1);
        yy_known.yy_before = YY_WITH_BYTE(yy_before, YY_BYTE(yy_at));
        yy_plain = yy_count_plain(yy_at + 1, (size_t)(yy_self->yy_limit - yy_at - 1));
        if (YY_UNLIKELY(yy_known.yy_column >= YY_LARGEST_INT - 1 - YY_LONGEST_RUN)) yy_plain = 0;
    }
    yy_self->yy_known = yy_known;
    yy_self->yy_plain_length = yy_plain;
    return yy_offset;
}

static YY_INLINE struct yy_place yy_place_at(yy_scanner *yy_self, size_t yy_offset) {
    struct yy_place yy_place;
    if (yy_offset - yy_self->yy_known.yy_offset > yy_self->yy_plain_length) yy_offset = yy_walk_to(yy_self, yy_offset);
    yy_place = yy_self->yy_known;
    yy_place.yy_column += (int)(yy_offset - yy_place.yy_offset);
    yy_place.yy_before = yy_offset > yy_place.yy_offset ? 0 : yy_place.yy_before;
    yy_place.yy_offset = yy_offset;
    return yy_place;
}

/* The token's start is remembered before the known place passes it, since yymore() and yyless() ask for it again. */
static YY_OUT_OF_LINE void yy_locate_token(yy_scanner *yy_self, size_t yy_offset, size_t yy_end) {
    if (yy_self->yy_first.yy_offset != yy_offset || !YY_IS_BEFORE(yy_offset, yy_self->yy_known.yy_offset))
        yy_self->yy_first = yy_place_at(yy_self, yy_offset);
    yy_set_location(&yy_self->yy_location, yy_self->yy_first, yy_place_at(yy_self, yy_end));
}

/* A token is located only once, so an action that sets yylineno changes the places of later tokens alone. */
static YY_INLINE struct yy_location *yy_location_of(yy_scanner *yy_self) {
    size_t yy_offset = YY_OFFSET_OF(yy_self, yy_self->yy_token), yy_end = yy_offset + yy_length_of(yy_self);
    struct yy_place yy_first = yy_self->yy_known, yy_last = yy_first;
    if (yy_self->yy_located_end == yy_end + 1 && yy_offset_of(&yy_self->yy_location) == yy_offset)
        return &yy_self->yy_location;
    yy_self->yy_located_end = yy_end + 1;
    if (YY_LIKELY(!YY_IS_BEFORE(yy_offset, yy_first.yy_offset) &&
                  yy_end - yy_first.yy_offset <= yy_self->yy_plain_length)) {
        yy_first.yy_column += (int)(yy_offset - yy_first.yy_offset);
        yy_first.yy_offset = yy_offset;
        yy_last.yy_column += (int)(yy_end - yy_last.yy_offset);
        yy_set_location(&yy_self->yy_location, yy_first, yy_last);
    } else {
        yy_locate_token(yy_self, yy_offset, yy_end);
    }
    return &yy_self->yy_location;
}

static YY_INLINE int *yy_line_of(yy_scanner *yy_self) {
    yy_place_at(yy_self, yy_offset_of(yy_location_of(yy_self)) + yy_length_of(yy_self));
    return &yy_self->yy_known.yy_line;
}

static YY_INLINE struct yy_place yy_pending_place(const yy_scanner *yy_constant) {
    yy_scanner *yy_self = yy_changeable(yy_constant);
    size_t yy_offset = YY_OFFSET_OF(yy_self, yy_first_pending(yy_self));
    yy_location_of(yy_self);
    return yy_self->yy_first.yy_offset == yy_offset && yy_wants_more(yy_self) ? yy_self->yy_first
                                                                              : yy_place_at(yy_self, yy_offset);
}

static YY_OUT_OF_LINE void yy_settle_place(const yy_scanner *yy_self) {
    yy_changeable(yy_self)->yy_next_origin = yy_pending_place(yy_self);
}

/* A token that is given back whole will be located anew, on the line that yylineno says by then. */
static YY_INLINE void yy_pass_back(yy_scanner *yy_self, const char *yy_text, const char *yy_end) {
    (void)yy_end;
    if (yy_text > yy_self->yy_token) return;
    if (YY_IS_BEFORE(YY_OFFSET_OF(yy_self, yy_text), yy_self->yy_known.yy_offset))
        yy_walk_to(yy_self, YY_OFFSET_OF(yy_self, yy_text));
    yy_self->yy_located_end = 0;
}
#else
#define yy_settle_place(self) ((void)0)
#define yy_start_text_here(self) ((void)0)
#define yy_skip_to(self, offset) ((void)0)
#endif
#endif
