// An interactive class reads one byte at a time, so that the program can read the same stream. Peeking makes that fast.
//
// What was only peeked at still belongs to the stream. So a change of buffer or a new input simply drops it.
#if MUNCH_PART == MUNCH_MEMBERS
size_t yy_peeked;           /* so many bytes before the limit are copies of those that the stream has yet to give */
const void *yy_usual_input; /* the code of yyFlexLexer::LexerInput, or NULL if that is not known */
#elif MUNCH_PART == MUNCH_NAMES

YY_BEGIN_PRIVATE
/* No object has this type. It only reaches the protected members of a stream's buffer. */
// It comes before the spec's code, where `good` or `tie` may become a macro.
struct yy_get_area : std::streambuf {
    /* The bytes that a read would give with no other effect. */
    static size_t yy_at_hand(std::istream &yy_input, const char **yy_bytes) {
        if (YY_UNLIKELY(!yy_input.good() || yy_input.tie())) return 0;
        *yy_bytes = (yy_input.rdbuf()->*&yy_get_area::gptr)();
        return static_cast<size_t>((yy_input.rdbuf()->*&yy_get_area::egptr)() - *yy_bytes);
    }
    static void yy_take(std::istream &yy_input, int yy_count) { (yy_input.rdbuf()->*&yy_get_area::gbump)(yy_count); }
};

static YY_INLINE int yy_confirm(yy_scanner *, const char *);
YY_END_PRIVATE
#elif MUNCH_PART == MUNCH_ON_CONSTRUCTING
YY_SELF->yy_usual_input = yy_input_code_of(this);
#elif MUNCH_PART == MUNCH_ON_LEAVING
yy_old->yy_n_chars = yy_drop_peeked(yy_self);
#elif MUNCH_PART == MUNCH_ON_ENTERING
yy_self->yy_peeked = 0;
#elif MUNCH_PART == MUNCH_ON_READING
yy_count += yy_peek(yy_self, yy_count, yy_room);
#elif MUNCH_PART == MUNCH_ON_INPUT
yy_confirm_byte(yy_self);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
#if MUNCH_PEEKS
/* Note: peeking
 *
 * The scanner copies the bytes that the stream has at hand, without taking them, and matches in the copy. Before a
 * match counts, the bytes that it has read are compared with those that the stream would give now, and are taken from
 * it. So the program sees just what reading byte by byte would show, whatever it does with the stream in between. */
#include "engine/match.c"

#define YY_LONGEST_PEEK 2048

/* Which LexerInput an object would call. C++ cannot ask that, but the ABI of gcc and clang keeps the place of a virtual
 * function in a pointer to it. Elsewhere, the scanner does not peek. */
#if defined __GXX_ABI_VERSION && !defined __Fuchsia__ && defined YY_INPUT_IS_OURS && defined YY_INTERACTIVE
static const void *yy_input_code_of(const yyFlexLexer *yy_lexer) {
    int (yyFlexLexer::*yy_function)(char *, int) = &yy_members::LexerInput;
    const void *const *yy_table;
    size_t yy_place;
    memcpy(&yy_table, (const void *)yy_lexer, sizeof yy_table);
    memcpy(&yy_place, &yy_function, sizeof yy_place);
    return yy_table[yy_place / sizeof *yy_table];
}
#else
#define yy_input_code_of(lexer) ((const void *)NULL)
#endif

/* Copies into the room behind the limit, and returns the number of bytes. */
static int yy_peek(yy_scanner *yy_self, int yy_distance, int yy_room) {
    const char *yy_bytes = NULL;
    size_t yy_most = (size_t)(yy_room - yy_distance < YY_LONGEST_PEEK ? yy_room - yy_distance : YY_LONGEST_PEEK);
    if (!yy_self->yy_usual_input || yy_input_code_of(yy_self->yy_lexer) != yy_self->yy_usual_input) return 0;
    if (yy_distance <= 0 || yy_distance >= yy_room) return 0;
    yy_self->yy_peeked = yy_get_area::yy_at_hand(YY_SHARED(yyin), &yy_bytes);
    if (yy_self->yy_peeked > yy_most) yy_self->yy_peeked = yy_most;
    if (yy_self->yy_peeked > 0) memcpy(yy_self->yy_limit + yy_distance, yy_bytes, yy_self->yy_peeked);
    return (int)yy_self->yy_peeked;
}

/* Takes the text up to `yy_end` from the stream. Returns 0, and takes nothing, if the stream has other text by now. */
static YY_INLINE int yy_confirm(yy_scanner *yy_self, const char *yy_end) {
    const char *yy_copy = yy_self->yy_limit - yy_self->yy_peeked, *yy_bytes = NULL;
    size_t yy_count = (size_t)(yy_end - yy_copy), yy_at_hand;
    if (yy_end <= yy_copy || yy_self->yy_peeked == 0) return 1;
    yy_at_hand = yy_get_area::yy_at_hand(YY_SHARED(yyin), &yy_bytes);
    /* A comparison of a fixed size needs no call. */
    if (!YY_LIKELY(yy_count <= 16 && yy_at_hand >= 16 && yy_self->yy_peeked >= 16 &&
                   memcmp(yy_copy, yy_bytes, 16) == 0)) {
        yy_count = yy_count < yy_self->yy_peeked ? yy_count : yy_self->yy_peeked;
        if (!yy_bytes || yy_count > yy_at_hand || memcmp(yy_copy, yy_bytes, yy_count) != 0) return 0;
    }
    yy_get_area::yy_take(YY_SHARED(yyin), (int)yy_count);
    yy_self->yy_peeked -= yy_count;
    return 1;
}

/* Returns the new size of the buffer's text. */
static int yy_drop_peeked(yy_scanner *yy_self) {
    char *yy_limit = yy_self->yy_limit - yy_self->yy_peeked;
    if (yy_self->yy_peeked == 0) return YY_SHARED(yy_n_chars);
    yy_self->yy_peeked = 0;
    yy_set_limit(yy_self, yy_limit > YY_CURSOR ? yy_limit : YY_CURSOR);
    if (YY_CURSOR == yy_self->yy_limit) YY_SHARED(yy_hold_char) = '\0';
    yy_forget_failures(yy_self);
    return YY_SHARED(yy_n_chars);
}

/* As yy_decide_match. A scan has read one byte past its state, unless nothing could follow there. */
static int yy_decide_by_reads(yy_scanner *yy_self, struct yy_scan *yy_scan) {
    for (;;) {
        int yy_is_decided = yy_decide_match(yy_self, yy_scan, YY_CURSOR, yy_has_all_text(yy_self));
        const char *yy_end = YY_CURSOR + yy_scan->yy_length + !yy_is_final(yy_scan->yy_state);
        if (yy_confirm(yy_self, yy_is_decided ? yy_end : yy_self->yy_limit)) return yy_is_decided;
        yy_drop_peeked(yy_self);
        yy_begin_scan(yy_scan, yy_start_index(yy_self));
    }
}

/* Before input() takes the byte at the cursor, where a NUL may stand in its place. */
static YY_UNUSED void yy_confirm_byte(yy_scanner *yy_self) {
    char yy_shown;
    int yy_is_same;
    if (yy_self->yy_peeked == 0) return;
    yy_shown = *YY_CURSOR;
    *YY_CURSOR = YY_SHARED(yy_hold_char);
    yy_is_same = yy_confirm(yy_self, YY_CURSOR + 1);
    *YY_CURSOR = yy_shown;
    if (!yy_is_same) yy_drop_peeked(yy_self);
}

#define yy_is_peeking(self) ((self)->yy_peeked > 0)
#else
#define yy_decide_by_reads(self, scan) yy_decide_match(self, scan, YY_CURSOR, yy_has_all_text(self))
#if MUNCH_LANES
#define yy_is_peeking(self) 0
#endif
#endif
#endif
