#pragma once
// No rule has a lookahead.
#define YY_SKIPS_LOOPS (!YY_SMALL) /* a state's rule need only be noted when the scan leaves it */
#define yy_lookahead_holds(rule, at, limit) 1
#define yy_rule_before(state, at, limit) ((void)(at), (void)(limit), (int)yy_rule_of_state[state])
