/* A spec's C code as arrays of tokens, for checks that look both ways from a name. */
#ifndef MUNCH_ANALYSIS_CODE_TOKENS_H
#define MUNCH_ANALYSIS_CODE_TOKENS_H

#include "spec/code.h"
#include "spec/spec.h"

/* The tokens of a piece of code, without spaces and comments. Any index outside the array gives a
 * CODE_END token, so callers may pass index - 1 when the index is 0. */
struct code {
    const struct source *source;
    VECTOR(struct code_token) tokens;
    bool is_action;
};

/* Tokens from `first` up to, and not including, `end`. */
struct stretch {
    size_t first, end;
};

typedef VECTOR(struct code) code_list;

struct code code_of(struct arena *arena, const struct source *source, struct place place);

/* Each action, and each run of other code, in the order of the spec. */
code_list all_code_of(struct arena *arena, const struct spec *spec);

struct code_token token_at(const struct code *code, size_t index);
const char *token_text(struct arena *arena, const struct code *code, size_t index);

/* Is the token equal to one of `words`, which is a list separated by blanks? */
bool token_is(const struct code *code, size_t index, const char *words);

/* The index after the bracket that closes the one at `opening`, or the count of tokens. */
size_t after_brackets(const struct code *code, size_t opening);

/* Does a . or -> come before the name? */
bool is_member(const struct code *code, size_t index);

/* The names after #define or #undef, and those that -D defines. */
struct interner macro_names(struct arena *arena, const struct spec *spec, const code_list *codes);

#endif
