/* Runs a spec on a text with no compiler, following what the actions plainly do. */
#ifndef MUNCH_ANALYSIS_TOKENIZER_H
#define MUNCH_ANALYSIS_TOKENIZER_H

#include "automata/matcher.h"
#include "spec/spec.h"

struct tokenizer {
    struct arena *arena;
    const struct spec *spec;
    struct matcher matcher;
    size_t offset;
    size_t kept; /* the bytes before the offset that yymore keeps for the next token */
    uint32_t condition;
    number_vector stack;
    bool at_line_start, has_ended;

    /* Tokens that move nothing on must end in time, since each has to change the condition. */
    size_t idle_steps, idle_limit;
};

struct token {
    const struct rule *rule;
    uint32_t condition; /* that it was matched in */
    size_t offset, length;
    size_t match_offset, match_length; /* the head of the match, before yymore and yyless */
    bool is_kept;                      /* by yymore, as the start of the next token */
};

enum step {
    STEP_TOKEN, /* an <<EOF>> rule gives one too, with no text */
    STEP_END,
    STEP_JAMMED,    /* no rule matches, under nodefault */
    STEP_UNDERFLOW, /* the token's action pops an empty stack */
    STEP_STUCK,     /* empty tokens would follow without end */
};

struct tokenizer tokenizer_open(struct arena *arena, const struct spec *spec,
                                const struct machine *machine, const char *text, size_t length);

enum step tokenizer_next(struct tokenizer *tokenizer, struct token *token);

#endif
