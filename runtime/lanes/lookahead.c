#pragma once
/* With lookahead, a token's rule depends on the byte after it too. So its last state is replaced by a verdict, which
 * has a rule as a state does, but no transitions. */
#include "lanes/automaton.h"
#include MUNCH_GENERATED(verdicts)

static void yy_settle_lookahead(const char *yy_block, struct yy_queued *yy_token, const struct yy_queued *yy_end) {
    for (; yy_token < yy_end; yy_token++) {
        unsigned yy_state = yy_token->yy_state, yy_byte = YY_BYTE(yy_block + yy_token->yy_end);
        yy_token->yy_state =
            (unsigned short)(yy_first_verdicts[yy_state] + yy_verdict_choices[yy_verdict_rows[yy_state]][yy_byte]);
    }
}
