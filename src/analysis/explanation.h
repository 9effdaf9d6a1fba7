/* Why a token went to its rule: each rule is tried on the text by itself. */
#ifndef MUNCH_ANALYSIS_EXPLANATION_H
#define MUNCH_ANALYSIS_EXPLANATION_H

#include "analysis/tokenizer.h"

enum verdict {
    VERDICT_WON,
    VERDICT_LATER,     /* it matches as much as the winner */
    VERDICT_SHORTER,   /* it matches less */
    VERDICT_LOOKAHEAD, /* only its lookahead keeps it from matching */
    VERDICT_STOPPED,   /* it reads a part of the text, and matches none */
    VERDICT_INACTIVE,  /* it would match in another start condition, or at the start of a line */
};

/* What one written rule makes of the text. Lengths count from the start of the match, and include
 * trailing context. */
struct attempt {
    const struct rule *rule;
    enum verdict verdict;
    size_t matched;        /* its longest match, or 0 */
    size_t refused;        /* a longer one that its lookahead refuses, or 0 */
    size_t read;           /* the whole characters that a match of the rule could start with */
    struct charset wanted; /* what could come after those, or after `refused` if there is that */
};

typedef VECTOR(struct attempt) attempt_vector;

/* The winner, and then the other rules that match a part of the text, the nearest miss first. */
attempt_vector explain_token(struct arena *arena, const struct tokenizer *tokenizer,
                             const struct token *token);

bool applies_in(const struct rule *rule, uint32_t condition);

#endif
