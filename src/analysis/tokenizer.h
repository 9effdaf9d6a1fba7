/* Runs a spec on a text with no compiler, following the actions as far as they can be followed. */
#ifndef MUNCH_ANALYSIS_TOKENIZER_H
#define MUNCH_ANALYSIS_TOKENIZER_H

#include "analysis/interpreter.h"
#include "automata/matcher.h"

/* Consecutive steps that consume no input. Each must change something, so a correct spec cannot
 * take many of them. */
struct idle_run {
    size_t steps, limit;
    bool may_count;  /* an action branched and changed a variable, as one that counts down does */
    bool is_unclear; /* an action ran code that was not followed */
};

struct known_action {
    const struct lexeme *lexemes;
    struct value constant; /* has a name if returning it is all that the action does */
};

struct tokenizer {
    struct scanner_state state;
    const struct machine *machine;
    struct matcher *matcher;
    const char *text;
    size_t length;
    struct interner action_places;
    VECTOR(struct known_action) actions; /* for each of those places */

    size_t offset;
    size_t kept; /* the bytes before the offset that yymore keeps for the next token */
    bool has_ended;
    struct idle_run idle;
};

struct token {
    const struct rule *rule;
    uint32_t condition; /* that it was matched in */
    bool at_line_start;
    size_t offset, length;
    size_t match_offset, match_length; /* the head of the match, before yymore and yyless */
    size_t full_length;                /* of the match, with its trailing context */
    struct effects effects;            /* of its action */
};

enum step {
    STEP_TOKEN, /* an <<EOF>>, <<INDENT>> or <<DEDENT>> rule gives one too, with no text */
    STEP_END,
    STEP_JAMMED,    /* no rule matches, under nodefault */
    STEP_UNDERFLOW, /* the token's action pops an empty stack */
    STEP_STUCK,     /* empty tokens would follow without end */
    STEP_STALLED,   /* empty tokens follow here, but the scanner may get further */
};

struct tokenizer tokenizer_open(struct arena *arena, const struct spec *spec,
                                const struct machine *machine, const char *text, size_t length);

/* Opens another text for less than tokenizer_open costs. `unused` must have taken no step. */
struct tokenizer tokenizer_open_like(struct arena *arena, const struct tokenizer *unused,
                                     const char *text, size_t length);

enum step tokenizer_next(struct tokenizer *tokenizer, struct token *token);

/* Where each capture starts and ends in the match. The token's rule must have captures. */
const size_t *token_tags(struct arena *arena, const struct tokenizer *tokenizer,
                         const struct token *token);

/* Did the action surely return, and not with the 0 that ends the input? */
bool returns_token(const struct effects *effects);

#endif
