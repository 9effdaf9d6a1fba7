/* Scans a text, and asks for places at random, since a span counts only when it is asked. The ways
 * are 'w' for the whole text and 'p' for pieces, the same in capitals for batches, and 't' for
 * threads. It prints these lines:
 *
 *   token OFFSET LENGTH LINE [LOCATION]        for the span's own token
 *   place LENGTH LOCATION                      from yyspan_locate
 *   line OFFSET START LENGTH LOW HIGH          from yyspan_line_at, with the bounds of the piece
 *   all OFFSET LENGTH ...                      for the tokens of the whole text */
#include <pthread.h>

static struct yyspan span;
static struct yytoken tokens[sizeof text];
static char *piece;
static size_t count, low, high, odds;

static void print_token(const struct yyspan *from)
{
    size_t order = below(2);
    int line = order ? yyspan_line(from) : 0;
#ifdef HAS_COLUMNS
    struct yy_location place = yyspan_location(from);
#endif
    printf("token %zu %zu %d", yyspan_offset(from), from->length, order ? line : yyspan_line(from));
#ifdef HAS_COLUMNS
    PRINT_LOCATION(place);
#endif
    puts("");
}

#ifdef HAS_COLUMNS
static void print_place(size_t offset, size_t length)
{
    struct yy_location place = yyspan_locate(&span, offset, length);
    printf("place %zu", length);
    PRINT_LOCATION(place);
    puts(place.offset == offset ? "" : " moved");
}

/* A byte-order mark is no text, so the first three bytes of a text that may have one are left out.
 */
static void print_some_place(void)
{
    size_t first = low < 3 && (unsigned char)text[0] == 0xEF ? 3 : low, length;
    if (first > high)
        return;
    size_t offset =
        below(2) ? first + below(high - first + 1) : yyspan_offset(&span) + below(9) - 4;
    offset = offset < first || offset > high ? first : offset;
    print_place(offset, below(1 + (below(4) && high - offset > 5 ? 5 : high - offset)));
    const char *line = yyspan_line_at(&span, offset, &length);
    printf("line %zu %zu %zu %zu %zu\n", offset, low + (piece ? (size_t)(line - piece) : 0), length,
           low, high);
}
#else
#define print_place(offset, length) ((void)0)
#define print_some_place() ((void)0)
#endif

static void ask(void)
{
    while (below(odds + 1) == 0) {
        if (below(2))
            print_token(&span);
        else
            print_some_place();
    }
}

/* The sanitizer sees any look at the old piece. */
static void replace_piece(size_t from, size_t to)
{
    free(piece);
    low = from, high = to;
    piece = high > low ? memcpy(malloc(high - low), text + low, high - low) : NULL;
}

static void feed(void)
{
    size_t pending = yyspan_pending(&span), step = below(below(4) ? 4 : 900);
    ask();
    replace_piece(high - pending, step < size - high ? high + step : size);
    yyspan_feed(&span, piece, high - low, high == size);
    if (below(odds + 1) == 0)
        print_some_place();
}

static void take_run(const struct yytoken *run, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        tokens[count++] = run[i];
        if (below(odds) == 0)
            print_place(run[i].offset, run[i].length);
    }
}

/* Returns what the span does, or 1 for a batch. */
static int step(void)
{
    static struct yytoken batch[200];
    if (way == 'W' || way == 'P') {
        size_t length = yyspan_fill(&span, batch, 1 + below(below(2) ? 200 : 4));
        take_run(batch, length);
        return length > 0 ? 1 : high < size ? YYSPAN_MORE : 0;
    }
    int kind = yyspan_next(&span);
    if (kind <= 0)
        return kind;
    ask();
    if (below(6) == 0 && !memchr(span.text, '*', span.length) && kind != RENUMBERED)
        yyspan_rescan(&span);
    else
        tokens[count++] = (struct yytoken){kind, yyspan_offset(&span), span.length};
    return kind;
}

static void scan(void)
{
    struct yymark mark;
    size_t marked_count = 0, returns = 0;
    yyspan_save(&span, &mark);
    ask();
    for (int kind; (kind = step()) != 0;) {
        if (kind == YYSPAN_MORE) {
            feed();
            continue;
        }
        if (below(9) == 0) {
            yyspan_save(&span, &mark);
            marked_count = count;
        } else if (below(9) == 0 && returns++ < 20 && yyspan_restore(&span, &mark) == 0) {
            count = marked_count;
        } else if (way == 'w' && kind != KEPT && below(60) == 0) {
            size_t offset = yyspan_offset(&span) + span.length;
            yyspan_save(&span, &mark);
            marked_count = count;
            replace_piece(offset, size);
            yyspan_resume(&span, &mark, piece, size - offset);
        }
        ask();
    }
}

#ifdef IS_PARALLEL
static struct job {
    pthread_t thread;
    size_t from, to;
    struct yypiece piece;
    struct yytoken tokens[sizeof text];
} jobs[4];

static void *work(void *argument)
{
    struct job *job = argument;
    yyspan_scan_piece(&job->piece, piece, size, job->from, job->to, job->tokens, sizeof text);
    return NULL;
}

static void scan_on_threads(void)
{
    const struct yytoken *run;
    for (size_t i = 0; i < 4; i++) {
        jobs[i].from = i > 0 ? jobs[i - 1].to : 0;
        jobs[i].to = i < 3 ? jobs[i].from + below(1 + (size - jobs[i].from) / 2) : size;
        pthread_create(&jobs[i].thread, NULL, work, &jobs[i]);
    }
    for (size_t i = 0, length; i < 4; i++) {
        pthread_join(jobs[i].thread, NULL);
        for (; (length = yyspan_join(&span, &jobs[i].piece, &run)) > 0; ask())
            take_run(run, length);
    }
}
#else
#define scan_on_threads abort
#endif

int main(void)
{
    for (; read_request(); puts("\n#")) {
        odds = below(2) ? 1 + below(3) : 1 + below(200);
        count = 0;
        replace_piece(0, way == 'p' || way == 'P' ? 0 : size);
        yyspan_init_pieces(&span);
        if (high == size)
            yyspan_feed(&span, piece, size, 1);
        if (way == 't')
            scan_on_threads();
        else
            scan();
        print_token(&span);
        printf("all");
        for (size_t i = 0; i < count; i++)
            printf(" %zu %zu", tokens[i].offset, tokens[i].length);
    }
}
