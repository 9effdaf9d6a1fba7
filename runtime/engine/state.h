/* The state of a scanner. */
#if MUNCH_LANES

/* A token that the lanes have found, by its offsets in their block and its last lane state. */
struct yy_queued {
    unsigned short yy_first, yy_unused, yy_end, yy_state;
};

#define YY_LANE_LENGTH 504 /* at 512, one lane's stores would hold up another's loads */
#define YY_BLOCK_LENGTH (8 * YY_LANE_LENGTH)
#define YY_SHORT_BLOCK_LENGTH 256
#define YY_SHORT_QUEUE_LENGTH 88 /* keeps a scanner within the sizes that malloc is quick at */

struct yy_workspace {
    /* From its first whole cache line on: the lane state after each byte, then 0. */
    unsigned short yy_trail[32 + YY_BLOCK_LENGTH];
    struct yy_queued yy_queue[YY_BLOCK_LENGTH + 16];
};
#endif
#if MUNCH_FAILURES

struct yy_failures {
    size_t yy_ahead; /* the bytes from the anchor to the end of the text */
    size_t yy_waste, yy_walking_count;
    MUNCH_STATE_TYPE yy_states[MUNCH_STATE_COUNT], yy_walking[MUNCH_STATE_COUNT];
    unsigned char yy_is_listed[MUNCH_STATE_COUNT];
};
#endif
#if MUNCH_COLUMNS

#ifndef YY_STRUCT_YYLOCATION
#define YY_STRUCT_YYLOCATION
struct yy_location {
    int first_line, first_column, last_line, last_column;
};
#endif
#endif

/* A match in progress. Its lengths count from the cursor, so the text may move. */
struct yy_scan {
    unsigned yy_state, yy_accepted_state;
    size_t yy_length, yy_accepted_length;
};

struct yy_scanner {
    MUNCH_CHAR *yy_token;  /* where the current token starts */
    MUNCH_CHAR *yy_cursor; /* where the next one starts */
    MUNCH_CHAR *yy_limit;  /* where the text at hand ends */
#if MUNCH_SPAN
    int yy_is_last_piece, yy_is_suspended, yy_at_line_start;
    struct yy_scan yy_suspended;
#if MUNCH_LINES
    int yy_line, yy_column;
#endif
#else
    struct yy_buffer_state *yy_buffer; /* NULL while there is none */
    char yy_held;                      /* the byte at the cursor, where a NUL ends the token */
    char yy_no_text[2];                /* the text while there is no buffer */
#if MUNCH_WITH_INPUT
    char yy_held_in_gap;
    char *yy_gap; /* where the token's NUL stayed behind when input() moved on, or NULL */
#endif
    int yy_is_ready, yy_has_switched;
    size_t yy_room; /* for the read in progress */
    struct yy_buffer_state **yy_outer_buffers;
    size_t yy_outer_count, yy_outer_capacity;
#if MUNCH_CLASS
    yyFlexLexer *yy_lexer;
    int (yyFlexLexer::*yy_read_member)();
    int (yyFlexLexer::*yy_fail_member)(int);
    char **yy_text;
    int *yy_leng, *yy_line;
#elif MUNCH_REENTRANT
    char *yy_text;
    int yy_leng;
#elif MUNCH_ARRAY
    char *yy_text;
#endif
#endif
#if MUNCH_MORE
    int yy_wants_more;
    size_t yy_more_length; /* the part of the token that yymore() kept */
#endif
#if MUNCH_CAPTURES
    size_t yy_tags[MUNCH_TAG_COUNT]; /* where each capture starts and ends in the token */
#endif
#if MUNCH_COLUMNS
    struct yy_location yy_place;
#if MUNCH_ARRAY_MORE
    /* What yymore() keeps is in yytext alone, so yytext and yy_token start at different places. */
    int yy_text_line, yy_text_column, yy_token_column;
#endif
#endif
#if MUNCH_REJECT
    int yy_match_start;
    size_t yy_match_length;    /* with its trailing context */
    MUNCH_STATE_TYPE *yy_path; /* the state after each byte, once the match has been rejected */
    size_t yy_path_capacity;
    int yy_has_path;
#endif
#if MUNCH_FAILURES
    size_t yy_failure_count;
#if MUNCH_SPAN
    struct yy_failures yy_failed[1];
#else
    struct yy_failures *yy_failed;
#endif
#endif
#if MUNCH_LANES
    MUNCH_CHAR *yy_block;
    const struct yy_queued *yy_next;   /* NULL while the queue is paused, or there is none */
    const struct yy_queued *yy_paused; /* the first token after which the queue might go on */
    const struct yy_queued *yy_queue, *yy_queue_end;
    unsigned yy_misses, yy_rest, yy_penalty, yy_guess;
#if MUNCH_SPAN
    struct yy_workspace yy_workspace_of_lanes[1];
#else
    struct yy_workspace *yy_workspace_of_lanes;
    struct yy_queued yy_short_queue[YY_SHORT_QUEUE_LENGTH + 2];
#endif
#endif
};
