/* What each piece of a spec's C does.
 *
 * Two questions are kept apart. That code *names* something, such as REJECT, turns a feature on.
 * That it *may* do something takes a shortcut away, and code that cannot be read in full may do
 * anything. A name from a header is taken for a value only where it is an operand, as a parser's
 * tokens are. */
#ifndef MUNCH_CODE_FACTS_H
#define MUNCH_CODE_FACTS_H

#include "code/index.h"

/* Fills in the effects of each piece and name. Call it once, after the last piece is added. */
void find_facts(struct code_index *index);

/* What one lexeme adds to the effects of its piece. */
effect_set effects_at(const struct code_index *index, const struct lexeme *at);

/* The unions of `named` and of `effects` over the pieces in these sections. */
effect_set named_in(const struct code_index *index, unsigned sections);
effect_set effects_in(const struct code_index *index, unsigned sections);

/* The effects of all that yylex runs: its own pieces, and hooks such as YY_USER_ACTION. */
effect_set effects_of_yylex(const struct code_index *index);

static inline bool may_do(effect_set effects, effect_set deeds)
{
    return (effects & (deeds | IS_UNREADABLE | USES_HEADER)) != 0;
}

/* May the code change the text after the token? With `is_text_const`, yytext points to const, so
 * that code outside the spec cannot. */
bool may_store_ahead(const struct code_index *index, bool is_text_const);

#endif
