/* A property test. After each of many seeded edits, the styles must be those of one scan of the
 * whole text, which uses no marks. The edits must also scan few lines. */
#include "document.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum { SEEDS = 100, EDITS = 100, FIRST_LINES = 100, MOST_LINES = 3, MOST_PIECES = 6 };
enum { EDIT_SIZE = MOST_LINES * (MOST_PIECES * 200 + 1) + 1, TEXT_SIZE = EDIT_SIZE * 300 };

#define TIMES_4(text) text text text text

/* The last two fill the scanner's stack, and empty it. */
static const char *const delimiters[] = {"/*",
                                         "*/",
                                         "*/",
                                         "\"",
                                         "${",
                                         "}",
                                         "\\",
                                         "//",
                                         "/",
                                         "*",
                                         "$",
                                         "\"${",
                                         "}\"",
                                         TIMES_4(TIMES_4(TIMES_4("/* "))),
                                         TIMES_4(TIMES_4(TIMES_4("*/ ")))};
static const char *const words[] = {"let", "if", "x", "42", " ", " ", "+"};

static uint64_t random_state;

static size_t random_below(size_t limit)
{
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(random_state >> 33) % limit;
}

/* One piece in `rarity` is a delimiter. */
static const char *random_lines(size_t count, size_t rarity)
{
    static char text[EDIT_SIZE];
    char *end = text;
    for (; count > 0; count--) {
        for (size_t pieces = random_below(MOST_PIECES + 1); pieces > 0; pieces--)
            end +=
                sprintf(end, "%s",
                        random_below(rarity) == 0 ? delimiters[random_below(COUNT_OF(delimiters))]
                                                  : words[random_below(COUNT_OF(words))]);
        *end++ = '\n';
    }
    *end = '\0';
    return text;
}

static bool agrees_with_full_scan(const struct document *document)
{
    static char text[TEXT_SIZE], styles[TEXT_SIZE];
    size_t size = 0, done = 0;
    for (const struct line *line = document->lines; line < document->lines + document->count;
         size += line++->size) {
        memcpy(text + size, line->text, line->size);
        memcpy(styles + size, line->styles, line->size);
    }

    struct yyspan span;
    yyspan_init(&span, text, size);
    for (int style; (style = yyspan_next(&span)) != 0;) {
        for (size_t left = span.length; left > 0; left--) {
            if (styles[done++] != (style == YYSPAN_STACK ? TOO_DEEP : style))
                return false;
        }
    }
    return done == size;
}

static void require(bool holds, const char *property, unsigned seed)
{
    if (!holds) {
        fprintf(stderr, "with seed %u, it is false that %s\n", seed, property);
        exit(EXIT_FAILURE);
    }
}

/* The lines that the edits scanned, and those that a scan from each edit to the end would have. */
static size_t scanned_lines, lines_to_the_end;

static void edit_at_random(struct document *document, unsigned seed)
{
    size_t rarity = 2 + seed % 10 * 4;
    size_t first = random_below(document->count + 1), later = document->count - first;
    size_t removed = random_below((later < MOST_LINES ? later : MOST_LINES) + 1);
    scanned_lines +=
        replace_lines(document, first, removed, random_lines(random_below(MOST_LINES + 1), rarity));
    lines_to_the_end += document->count - first;
    require(agrees_with_full_scan(document), "an edit gives the styles of a full scan", seed);

    /* This line leaves the state as it finds it, in code, in a string and in a comment. */
    require(replace_lines(document, first, 0, "let x = 1\n") == 1, "a plain line costs 1", seed);
    require(agrees_with_full_scan(document), "a plain line has the styles of a full scan", seed);
    require(replace_lines(document, first, 1, "") == 0, "deleting a plain line costs 0", seed);
}

int main(void)
{
    for (unsigned seed = 0; seed < SEEDS; seed++) {
        struct document document = {NULL, 0};
        random_state = seed;
        for (size_t i = 0; i < FIRST_LINES; i++)
            replace_lines(&document, i, 0, random_lines(1, 20));
        for (int i = 0; i < EDITS; i++)
            edit_at_random(&document, seed);
        free_document(&document);
    }
    printf("%d edits scanned %zu lines, where scanning to the end would take %zu\n", SEEDS * EDITS,
           scanned_lines, lines_to_the_end);
    return scanned_lines < lines_to_the_end / 3 ? EXIT_SUCCESS : EXIT_FAILURE;
}
