/* Scans standard input in chunks of the size that is given. Prints the steps, and the most bytes
 * that were allocated at once. */

static size_t peak;

#ifdef IS_SPAN
static void scan(void)
{
    static char text[1 << 20];
    static struct yyspan span;
    size_t size = fread(text, 1, sizeof text, stdin), fed = 0;
    yyspan_init_pieces(&span);
    for (int kind; (kind = yyspan_next(&span)) != 0;) {
        if (kind != YYSPAN_MORE)
            continue;
        size_t start = fed - yyspan_pending(&span);
        fed = size - fed > chunk ? fed + chunk : size;
        yyspan_feed(&span, text + start, fed - start, fed == size);
    }
}
#else
/* Each block starts with its size. */
enum { HEADER_SIZE = 16 };
static size_t allocated;

static size_t size_of(char *block)
{
    return block ? *(size_t *)(block - HEADER_SIZE) : 0;
}

void *yyrealloc(void *block, yy_size_t size)
{
    steps += size_of(block);
    allocated += size - size_of(block);
    peak = allocated > peak ? allocated : peak;
    size_t *header = realloc(block ? (char *)block - HEADER_SIZE : NULL, HEADER_SIZE + size);
    *header = size;
    return (char *)header + HEADER_SIZE;
}

void *yyalloc(yy_size_t size)
{
    return yyrealloc(NULL, size);
}

void yyfree(void *block)
{
    allocated -= size_of(block);
    free(block ? (char *)block - HEADER_SIZE : NULL);
}

static void scan(void)
{
    while (yylex() != 0)
        continue;
    yylex_destroy();
}
#endif

int main(int count, char **arguments)
{
    chunk = strtoul(arguments[count - 1], NULL, 10);
    scan();
    printf("%zu %zu\n", steps, peak);
    return 0;
}
