/* Scans through copies of a span. Prints the span's layout, or fails if a copy goes astray. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

enum { SIZE = 30000 };

static char sample[SIZE];
static struct {
    int kind;
    size_t offset, length;
} wanted[SIZE + 1];

/* Takes so many tokens, or up to the end. Are they the wanted ones? */
static int goes_on(struct yyspan *span, size_t place, size_t count)
{
    for (; count > 0; count--, place++) {
        int kind = yyspan_next(span);
        if (kind != wanted[place].kind)
            return 0;
        if (kind == 0)
            break;
        if (yyspan_offset(span) != wanted[place].offset || span->length != wanted[place].length)
            return 0;
    }
    return 1;
}

int main(void)
{
    static struct yyspan spans[2];
    const char *words = "if x1 = \"a b\" + 42;\nelse  name = 7;";
    size_t count = 0;
    for (size_t i = 0; i < SIZE; i++)
        sample[i] = words[i % strlen(words)];
    yyspan_init(spans, sample, SIZE);
    for (; (wanted[count].kind = yyspan_next(spans)) != 0; count++) {
        wanted[count].offset = yyspan_offset(spans);
        wanted[count].length = spans->length;
    }

    yyspan_init(spans, sample, SIZE);
    for (size_t place = 0, turn = 0; place < count; place += ++turn) {
        struct yyspan *original = &spans[turn % 2], *copy = &spans[!(turn % 2)];
        *copy = *original;
        int is_right = goes_on(original, place, turn % 3 ? turn : 3000);
        memset(original, 0x55, sizeof *original);
        if (!is_right || !goes_on(copy, place, turn + 1)) {
            fprintf(stderr, "the %s goes astray after token %zu\n", is_right ? "copy" : "original",
                    place);
            return 1;
        }
    }
    printf("%zu %zu %zu %zu\n", count, sizeof *spans, offsetof(struct yyspan, text),
           offsetof(struct yyspan, length));
    return 0;
}
