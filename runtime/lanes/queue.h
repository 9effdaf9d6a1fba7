#pragma once
#include "lanes/pace.h"

/* A token that the lanes have found, by its offsets in their block and its last lane state. */
struct yy_queued {
    unsigned short yy_first, yy_unused, yy_end, yy_state;
};

#define YY_LANE_COUNT 8
#ifdef YY_TINY_BLOCKS /* for tests, so that the lanes take even the shortest texts */
#define YY_SHORTEST_LANE 8
#define YY_LONGEST_LANE 8
#define YY_SHORTEST_TEXT 2
#else
#define YY_SHORTEST_LANE 56
// Where size_t has 16 bits, no type may be as large as the usual workspace.
#define YY_LONGEST_LANE (sizeof(size_t) > 2 ? 504 : 56) /* at 512, one lane's stores would hold up another's loads */
#define YY_SHORTEST_TEXT YY_SHORTEST_BLOCK
#endif
#define YY_SHORTEST_BLOCK (YY_LANE_COUNT * YY_SHORTEST_LANE)
#define YY_LONGEST_BLOCK (YY_LANE_COUNT * YY_LONGEST_LANE)

struct yy_workspace {
    /* From its first whole cache line on: the lane state after each byte, then 0. */
    unsigned short yy_trail[32 + YY_LONGEST_BLOCK + 64];
    struct yy_queued yy_tokens[YY_LONGEST_BLOCK + 16];
};

/* Before the first token stands the one before the block, and after the last one with no rule. */
struct yy_queue {
    MUNCH_CHAR *yy_block;
    const struct yy_queued *yy_next, *yy_first, *yy_end;
    unsigned yy_misses; /* the tokens that were matched one by one */
};
