/* Checks the property of marks that its argument names, and prints how many tokens it compared. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIZE = 6000, MOST_TOKENS = 3 * SIZE, TRIALS = 2000 };

#define REQUIRE(condition, index) \
    ((condition)                  \
         ? (void)0                \
         : (fprintf(stderr, "at token %zu: not %s\n", (size_t)(index), #condition), exit(1)))

/* A straight scan. A token's mark lies before it, where `kept` bytes wait after yymore(). */
static struct {
    struct yymark mark;
    int kind;
    size_t start, kept, offset, length;
    struct yy_location place;
} wanted[MOST_TOKENS];

static char sample[SIZE];
static size_t token_count, compared;
static struct yyspan span;

static size_t random_below(size_t limit)
{
    static unsigned long long state;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(state >> 33) % limit;
}

static void make_sample(void)
{
    static const char *const words[] = {"(", "[",  ")",   ")",    ")",     "ab", "cde",
                                        " ", "\n", "\n ", "\n  ", "\n   ", "+",  "+\n",
                                        "-", "==", "?",   "!",    NULL};
    size_t size = (size_t)sprintf(sample, "\xEF\xBB\xBF");
    while (size < SIZE) {
        const char *word = words[random_below(sizeof words / sizeof *words)];
        size_t length = word ? strlen(word) : random_below(4) ? 1 : 80;
        for (size_t i = 0; i < length && size < SIZE; i++)
            sample[size++] = word ? word[i] : 'k';
    }
}

static void scan_straight(void)
{
    yyspan_init(&span, sample, SIZE);
    for (int kind = -1; kind != 0; token_count++) {
        size_t start = yyspan_offset(&span) + span.length;
        yyspan_save(&span, &wanted[token_count].mark);
        wanted[token_count].start = start;
        wanted[token_count].kept = yyspan_pending(&span) - (SIZE - start);
        wanted[token_count].kind = kind = yyspan_next(&span);
        wanted[token_count].offset = yyspan_offset(&span);
        wanted[token_count].length = span.length;
        wanted[token_count].place = yyspan_location(&span);
    }
}

static void compare(int kind, size_t index)
{
    struct yy_location place = yyspan_location(&span);
    REQUIRE(kind == wanted[index].kind, index);
    REQUIRE(yyspan_offset(&span) == wanted[index].offset, index);
    REQUIRE(span.length == wanted[index].length, index);
    REQUIRE(memcmp(span.text, sample + wanted[index].offset, span.length) == 0, index);
    REQUIRE(memcmp(&place, &wanted[index].place, sizeof place) == 0, index);
    compared++;
}

static void compare_from(size_t index, size_t count)
{
    for (; count > 0 && index < token_count; count--)
        compare(yyspan_next(&span), index++);
}

/* Each mark once, and then jumps in both directions. */
static void check_restore(void)
{
    for (size_t trial = 0; trial < token_count + TRIALS; trial++) {
        size_t index = trial < token_count ? token_count - 1 - trial : random_below(token_count);
        REQUIRE(yyspan_restore(&span, &wanted[index].mark) == 0, index);
        compare_from(index, 1 + random_below(20));
    }
}

static void check_batches(void)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        struct yytoken tokens[400];
        struct yymark mark;
        size_t index = random_below(token_count - 1);
        yyspan_restore(&span, &wanted[index].mark);
        size_t count = yyspan_fill(&span, tokens, 1 + random_below(trial % 8 ? 10 : 400));
        REQUIRE(count > 0, index);
        for (size_t i = 0; i < count; i++, index++) {
            REQUIRE(tokens[i].kind == wanted[index].kind, index);
            REQUIRE(tokens[i].offset == wanted[index].offset, index);
            REQUIRE(tokens[i].length == wanted[index].length, index);
        }
        yyspan_save(&span, &mark);
        yyspan_restore(&span, &wanted[0].mark);
        yyspan_restore(&span, &mark);
        compare_from(index, 5);
    }
}

/* Each piece has a block to itself, so that a sanitizer sees any use of an earlier one. */
static void check_pieces_of(size_t step)
{
    char *piece = NULL;
    size_t start = 0, end = 0;
    yyspan_init_pieces(&span);
    for (size_t index = 0; index < token_count;) {
        int kind = yyspan_next(&span);
        if (kind == YYSPAN_MORE) {
            start = end - yyspan_pending(&span);
            end = end + step < SIZE ? end + step : SIZE;
            free(piece);
            piece = memcpy(malloc(end - start), sample + start, end - start);
            yyspan_feed(&span, piece, end - start, end == SIZE);
        } else {
            compare(kind, index++);
        }
        size_t other = index + 2 - random_below(8);
        if (other < token_count && random_below(4) == 0) {
            int is_at_hand =
                wanted[other].start - wanted[other].kept >= start && wanted[other].start <= end;
            REQUIRE((yyspan_restore(&span, &wanted[other].mark) == 0) == is_at_hand, other);
            index = is_at_hand ? other : index;
        }
    }
    free(piece);
}

static void check_pieces(void)
{
    for (size_t step = 1; step < 300; step += 1 + step / 2)
        check_pieces_of(step);
}

/* Text that yymore() has kept is no part of the new text, so no token or mark can reach it. */
static void check_resume(void)
{
    for (size_t index = 0; index < token_count; index++) {
        size_t start = wanted[index].start;
        yyspan_resume(&span, &wanted[index].mark, sample + start, SIZE - start);
        if (wanted[index].kept == 0) {
            compare_from(index, 10);
        } else {
            REQUIRE(yyspan_restore(&span, &wanted[index].mark) != 0, index);
            yyspan_next(&span);
            REQUIRE(yyspan_offset(&span) >= start, index);
        }
    }
}

/* These texts tell any two states apart, except by the text that yymore() has kept. */
static int read_alike(const struct yymark *one, const struct yymark *other)
{
    static const char *const probes[] = {"a )a)a)a)a", "\n   a", "\n  a", "\n a"};
    static struct yyspan twin;
    for (size_t i = 0; i < sizeof probes / sizeof *probes; i++) {
        yyspan_resume(&span, one, probes[i], strlen(probes[i]));
        yyspan_resume(&twin, other, probes[i], strlen(probes[i]));
        for (int kind = -1; kind != 0; compared++) {
            if ((kind = yyspan_next(&span)) != yyspan_next(&twin) || span.length != twin.length)
                return 0;
        }
    }
    return 1;
}

static void check_same_state(void)
{
    size_t alike = 0, same = 0;
    for (int trial = 0; trial < 10 * TRIALS; trial++) {
        size_t one = random_below(token_count), other = random_below(token_count);
        int is_same = yyspan_same_state(&wanted[one].mark, &wanted[other].mark);
        int is_alike = wanted[one].kept == wanted[other].kept &&
                       read_alike(&wanted[one].mark, &wanted[other].mark);
        REQUIRE(is_alike || !is_same, one);
        alike += (size_t)is_alike;
        same += (size_t)(is_same != 0);
    }
    /* A few states differ in what no rule looks at, such as the start of a line in ROUND. */
    REQUIRE(same > 100 && same > alike * 3 / 4, same);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*check)(void);
    } properties[] = {{"restore", check_restore},
                      {"batches", check_batches},
                      {"pieces", check_pieces},
                      {"resume", check_resume},
                      {"same_state", check_same_state}};
    make_sample();
    scan_straight();
    for (size_t i = 0; argc == 2 && i < sizeof properties / sizeof *properties; i++) {
        if (strcmp(argv[1], properties[i].name) == 0)
            properties[i].check();
    }
    printf("%zu\n", compared);
    return 0;
}
