/* Runs a span scanner. The ways are: w for the whole input, p for pieces that add `chunk` bytes
 * each, and c for one cut after `chunk` bytes. A `buffer_size` above 0 is a batch's size. */

static struct yyspan span;
static char *piece;
static size_t fed;
static int has_fed_all;

/* Each piece has a block of just its size, so that the sanitizer sees any read outside it. */
static void feed(void)
{
    size_t pending = yyspan_pending(&span), count = run.size - fed;
    if ((run.way == 'p' || (run.way == 'c' && !piece)) && count > (size_t)run.chunk)
        count = (size_t)run.chunk;
    /* Pieces end with an empty one, as those of a socket do. */
    has_fed_all = run.way == 'p' ? count == 0 : run.way == 'w' || piece;
    free(piece);
    piece = memcpy(malloc(pending + count), run.text + fed - pending, pending + count);
    fed += count;
    if (run.way == 'w')
        yyspan_init(&span, piece, count);
    else
        yyspan_feed(&span, piece, pending + count, has_fed_all);
}

static void take_one_by_one(void)
{
    struct yyspan *yyscanner = &span;
    for (int kind; (kind = yyspan_next(&span)) != (has_fed_all ? 0 : YYSPAN_MORE);) {
        SHOW(kind);
        printf("%d at %zu+%zu;", kind, yyspan_offset(&span), span.length);
        if (kind == 0 || kind == YYSPAN_MORE)
            return;
    }
}

/* Now and then yyspan_next has a turn, since a program may mix the two. */
static size_t take_batch(struct yytoken *tokens, size_t capacity)
{
    static unsigned turns;
    if (++turns % 4 != 0)
        return yyspan_fill(&span, tokens, capacity);
    tokens->kind = yyspan_next(&span);
    tokens->offset = yyspan_offset(&span);
    tokens->length = span.length;
    return tokens->kind != 0 && tokens->kind != YYSPAN_MORE;
}

static void take_batches(FILE *out)
{
    struct yytoken *tokens = malloc((size_t)run.buffer_size * sizeof *tokens);
    for (size_t count; (count = take_batch(tokens, (size_t)run.buffer_size)) > 0;)
        for (size_t i = 0; i < count; i++)
            fprintf(out, "%d at %zu+%zu;", tokens[i].kind, tokens[i].offset, tokens[i].length);
    free(tokens);
}

/* The tokens of the batches are printed after all that the actions print. */
static void drive(void)
{
    char *batches;
    size_t size;
    FILE *later = open_memstream(&batches, &size);
    memset(&span, 0xA5, sizeof span);
    yyspan_init_pieces(&span);
    fed = 0;
    do {
        feed();
        if (run.buffer_size > 0)
            take_batches(later);
        else
            take_one_by_one();
    } while (!has_fed_all);
    fclose(later);
    fwrite(batches, 1, size, stdout);
    free(batches);
    free(piece);
    piece = NULL;
}
