#pragma once
// No rule has a lookahead.
#define yy_settle_lookahead(block, token, end) ((void)0)
