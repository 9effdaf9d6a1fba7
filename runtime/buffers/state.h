/* A buffer: the part that programs may look into, and the rest. Two NULs follow its text. */
struct yy_buffer {
    struct yy_buffer_state yy_public;
    size_t yy_size, yy_capacity;
    size_t yy_times_stacked;
    int yy_has_text_inside; /* its text shares its allocation, as a copied string's does */
    int yy_was_filled;      /* the last read took all the room that it was given */
#if MUNCH_COLUMNS
    /* The bytes from the cursor to the end of what unput() pushed. Past that end it is negative,
     * since the token may yet be given back. */
    ptrdiff_t yy_pushed_count;
    int yy_has_pushed, yy_column_after_pushed;
#endif
#if MUNCH_FAILURES
    size_t yy_failure_count; /* the scanner has these two while the buffer is current */
    struct yy_failures *yy_failed;
#endif
};

#define YY_WHOLE_BUFFER(buffer) ((struct yy_buffer *)(void *)(buffer))

enum yy_fault {
    YY_FAULT_NEW_BUFFER,
    YY_FAULT_MEMORY,
    YY_FAULT_LONG_TOKEN,
#if MUNCH_REJECT
    YY_FAULT_REJECT,
#endif
#if MUNCH_LOADS_TABLES
    YY_FAULT_NO_TABLES,
#endif
    YY_FAULT_BAD_COUNT
};

/* These come after the spec's own code, whose macros decide what they do. */
static void *yy_resize(struct yy_scanner *, void *, size_t);
static void yy_release(struct yy_scanner *, void *);
static size_t yy_read(struct yy_scanner *);
static int yy_reads_in_bulk(void);
static yynoreturn void yy_fail(struct yy_scanner *, enum yy_fault);
#if MUNCH_SKIPS
static int yy_may_skip(void);
#endif
