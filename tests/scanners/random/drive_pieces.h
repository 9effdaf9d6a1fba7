/* Compares scans in 1 to 64 pieces with a single scan, for a spec with %option parallel.
 *
 * The arguments are a seed, the number of trials for each file, and the files. It prints how many
 * tokens it has compared, and how many of them came from the pieces' own arrays. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_PIECES = 64, THREAD_COUNT = 3 };

#ifdef HAS_LINES
#define LINE_OF(span) yyspan_line(span)
#else
#define LINE_OF(span) 0
#endif

/* A token of the single scan, and the line after it. The last has the kind 0. */
struct record {
    struct yytoken token;
    int line;
};

struct trial {
    const char *path, *text;
    size_t size;
    const struct record *expected;
    size_t expected_count, piece_count, cuts[MOST_PIECES + 1], capacities[MOST_PIECES];

    pthread_mutex_t lock;
    pthread_cond_t turn_has_passed;
    size_t next_piece, turn;

    /* These belong to the thread whose turn it is. */
    struct yyspan span;
    size_t joined_count;
};

static unsigned long long random_state;
static size_t compared_count, adopted_count;

static size_t below(size_t limit)
{
    random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (size_t)(random_state >> 33) % limit;
}

static void require(int holds, const struct trial *trial, const char *claim)
{
    if (holds)
        return;
    fprintf(stderr,
            "%s: at token %zu, it is not so that %s. The pieces, with capacities:", trial->path,
            trial->joined_count, claim);
    for (size_t i = 0; i < trial->piece_count; i++)
        fprintf(stderr, " %zu-%zu:%zu", trial->cuts[i], trial->cuts[i + 1], trial->capacities[i]);
    fputc('\n', stderr);
    _Exit(1);
}

static void check_run(struct trial *trial, const struct yytoken *run, size_t count)
{
    for (size_t i = 0; i < count; i++, trial->joined_count++) {
        const struct yytoken *token = &trial->expected[trial->joined_count].token;
        require(token->kind != 0, trial, "the single scan has this token");
        require(run[i].kind == token->kind && run[i].offset == token->offset &&
                    run[i].length == token->length,
                trial, "the tokens are the same");
    }
    /* As with yyspan_fill, the last run may have read on to the end. */
    const struct record *last = &trial->expected[trial->joined_count - 1];
    int line = LINE_OF(&trial->span);
    require(line == last->line || (last[1].token.kind == 0 && line == last[1].line), trial,
            "the lines are the same");
    compared_count += count;
}

static void wait_for_turn(struct trial *trial, size_t index)
{
    pthread_mutex_lock(&trial->lock);
    while (trial->turn != index)
        pthread_cond_wait(&trial->turn_has_passed, &trial->lock);
    pthread_mutex_unlock(&trial->lock);
}

static size_t advance(struct trial *trial, size_t *counter)
{
    pthread_mutex_lock(&trial->lock);
    size_t before = (*counter)++;
    pthread_cond_broadcast(&trial->turn_has_passed);
    pthread_mutex_unlock(&trial->lock);
    return before;
}

static void *work(void *argument)
{
    struct trial *trial = argument;
    struct yypiece piece;
    for (size_t index; (index = advance(trial, &trial->next_piece)) < trial->piece_count;) {
        size_t capacity = trial->capacities[index];
        struct yytoken *tokens = capacity ? malloc(capacity * sizeof *tokens) : NULL;
        yyspan_scan_piece(&piece, trial->text, trial->size, trial->cuts[index],
                          trial->cuts[index + 1], tokens, capacity);
        wait_for_turn(trial, index);
        const struct yytoken *run;
        for (size_t count; (count = yyspan_join(&trial->span, &piece, &run)) > 0;) {
            check_run(trial, run, count);
            if ((size_t)run - (size_t)tokens < capacity * sizeof *tokens)
                adopted_count += count;
        }
        advance(trial, &trial->turn);
        free(tokens);
    }
    return NULL;
}

static int compare_sizes(const void *one, const void *other)
{
    size_t a = *(const size_t *)one, b = *(const size_t *)other;
    return (a > b) - (a < b);
}

/* Some cuts crowd the two ends, where the byte-order mark and the end of the input are. */
static void choose_pieces(struct trial *trial)
{
    size_t size = trial->size, near = size < 4 ? size + 1 : 5;
    int has_room = below(3) > 0;
    trial->cuts[0] = 0;
    for (size_t i = 1; i < trial->piece_count; i++) {
        size_t way = below(16);
        trial->cuts[i] = way == 0 ? below(near) : way == 1 ? size - below(near) : below(size + 1);
    }
    trial->cuts[trial->piece_count] = size + below(2) * below(100);
    qsort(trial->cuts, trial->piece_count, sizeof *trial->cuts, compare_sizes);
    for (size_t i = 0; i < trial->piece_count; i++) {
        size_t length = trial->cuts[i + 1] - trial->cuts[i];
        trial->capacities[i] = has_room ? length + 1 : below(below(2) ? 8 : length + 1);
    }
}

static void run_trial(struct trial *trial, size_t helper_count)
{
    pthread_t helpers[THREAD_COUNT];
    choose_pieces(trial);
    trial->next_piece = trial->turn = trial->joined_count = 0;
    yyspan_init(&trial->span, trial->text, trial->size);
    for (size_t i = 0; i < helper_count; i++)
        require(pthread_create(&helpers[i], NULL, work, trial) == 0, trial, "a thread starts");
    work(trial);
    for (size_t i = 0; i < helper_count; i++)
        pthread_join(helpers[i], NULL);
    require(trial->joined_count == trial->expected_count, trial, "no token is missing");
    require(LINE_OF(&trial->span) == trial->expected[trial->expected_count].line, trial,
            "the last lines are the same");
}

/* No spec here gives more than two tokens for a byte, and a few at the end. */
static struct record *scan_singly(struct trial *trial)
{
    size_t limit = 2 * trial->size + 8;
    struct record *records = malloc(limit * sizeof *records);
    struct yyspan span;
    yyspan_init(&span, trial->text, trial->size);
    for (trial->expected_count = 0;; trial->expected_count++) {
        require(trial->expected_count < limit, trial, "the single scan ends");
        int kind = yyspan_next(&span);
        records[trial->expected_count] =
            (struct record){{kind, yyspan_offset(&span), span.length}, LINE_OF(&span)};
        if (kind == 0)
            return records;
    }
}

/* The block has just the text's size, so that the sanitizer sees any read outside it. */
static char *read_text(struct trial *trial)
{
    FILE *file = fopen(trial->path, "rb");
    require(file && fseek(file, 0, SEEK_END) == 0, trial, "the file opens");
    trial->size = (size_t)ftell(file);
    rewind(file);
    char *text = malloc(trial->size);
    require(fread(text, 1, trial->size, file) == trial->size, trial, "the file can be read");
    fclose(file);
    return text;
}

int main(int argc, char **argv)
{
    random_state = strtoull(argv[1], NULL, 10);
    size_t trial_count = strtoul(argv[2], NULL, 10);
    for (int i = 3; i < argc; i++) {
        struct trial trial = {.path = argv[i],
                              .lock = PTHREAD_MUTEX_INITIALIZER,
                              .turn_has_passed = PTHREAD_COND_INITIALIZER};
        char *text = read_text(&trial);
        trial.text = text;
        struct record *records = scan_singly(&trial);
        trial.expected = records;
        for (size_t number = 0; number < trial_count; number++) {
            trial.piece_count = 1 + number % MOST_PIECES;
            run_trial(&trial, below(4) == 0 ? THREAD_COUNT - 1 : 0);
        }
        free(records);
        free(text);
    }
    printf("%zu %zu\n", compared_count, adopted_count);
    return 0;
}
