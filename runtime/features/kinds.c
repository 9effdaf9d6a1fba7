// Kinds of tokens, from => and %token. They have no state.
#if MUNCH_PART == MUNCH_PUBLIC

#ifndef MUNCH_KINDS_GUARD
#define MUNCH_KINDS_GUARD
#if !MUNCH_EXTERN_TOKENS
enum yy_kind {
#include MUNCH_GENERATED(kind_numbers)
};

#endif
#if MUNCH_C_LINKAGE
#ifdef __cplusplus
extern "C" {
#endif
#endif
MUNCH_LINKAGE const char *yy_kind_name(int /* kind */);  /* as the spec writes it */
MUNCH_LINKAGE const char *yy_kind_text(int /* kind */);  /* the text that all its tokens have, or NULL */
MUNCH_LINKAGE const char *yy_kind_label(int /* kind */); /* for a message */
#if MUNCH_C_LINKAGE
#ifdef __cplusplus
}
#endif
#endif
#endif
#elif MUNCH_PART == MUNCH_FUNCTIONS

YY_BEGIN_PRIVATE
struct yy_kind_row {
    int yy_number;
    const char *yy_name, *yy_text, *yy_label;
};

// clang-format off
static const struct yy_kind_row yy_kind_rows[] = {
#include MUNCH_GENERATED(kind_rows)
    {0, "YYEOF", NULL, "the end of the input"},
#if !MUNCH_HEAP
    {-1, "YYSPAN_MORE", NULL, "the end of a piece of the input"},
    {-2, "YYSPAN_UNMATCHED", NULL, "an unexpected character"},
    {-3, "YYSPAN_STACK", NULL, "nesting that is too deep, or that was never opened"},
    {-4, "YYSPAN_UTF16", NULL, "the byte-order mark of UTF-16"},
    {-5, "YYSPAN_UTF32", NULL, "the byte-order mark of UTF-32"},
    {-6, "YYSPAN_READ", NULL, "input that could not be read"},
#endif
};

/* An action may return a character too. */
struct yy_character_row {
    char yy_name[7], yy_text[2];
};

static const struct yy_character_row yy_character_rows[256] = {
#include MUNCH_GENERATED(character_rows)
};
// clang-format on

/* Kinds are usually numbered in the order of their rows, so one look finds them. */
static struct yy_kind_row yy_describe_kind(int yy_number) {
    const size_t yy_count = sizeof yy_kind_rows / sizeof *yy_kind_rows;
    size_t yy_index = (size_t)yy_number - (size_t)yy_kind_rows[0].yy_number;
    struct yy_kind_row yy_other = {0, "YYUNDEF", NULL, "an unknown token"};
    if (yy_index < yy_count && yy_kind_rows[yy_index].yy_number == yy_number) return yy_kind_rows[yy_index];
    for (yy_index = 0; yy_index < yy_count; yy_index++)
        if (yy_kind_rows[yy_index].yy_number == yy_number) return yy_kind_rows[yy_index];
    if (yy_number < 0 || yy_number > 255) return yy_other;
    yy_other.yy_name = yy_other.yy_label = yy_character_rows[yy_number].yy_name;
    yy_other.yy_text = yy_character_rows[yy_number].yy_text;
    return yy_other;
}
YY_END_PRIVATE

const char *yy_kind_name(int yy_number) { return yy_describe_kind(yy_number).yy_name; }
const char *yy_kind_text(int yy_number) { return yy_describe_kind(yy_number).yy_text; }
const char *yy_kind_label(int yy_number) { return yy_describe_kind(yy_number).yy_label; }
#endif
