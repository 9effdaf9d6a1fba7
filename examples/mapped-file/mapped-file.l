/* Counts the words, numbers and lines of a file, straight from a read-only mapping.
 *
 * With %option span the scanner copies nothing, allocates nothing and never writes to its input.
 * The input needs no terminator, and may be of any size.
 */

%top{
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

/* From 1, since 0 means the end of the input. */
enum kind { WORD = 1, NUMBER, NEWLINE, KIND_LIMIT };
}

%option span

%%

[A-Za-z]+('[A-Za-z]+)*      return WORD;
[0-9]+(\.[0-9]+)?           return NUMBER;
\n                          return NEWLINE;
.                           ;

%%

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BATCH_SIZE = 1024 };

static void print_counts(const char *text, size_t size)
{
    size_t counts[KIND_LIMIT] = {0};
    struct yytoken tokens[BATCH_SIZE];
    struct yytoken longest = {0};
    struct yyspan span;
    size_t count;

    /* One call gives a whole batch of tokens, each as a kind, an offset and a length. */
    yyspan_init(&span, text, size);
    while ((count = yyspan_fill(&span, tokens, BATCH_SIZE)) > 0) {
        for (size_t i = 0; i < count; i++) {
            counts[tokens[i].kind]++;
            if (tokens[i].kind == WORD && tokens[i].length > longest.length)
                longest = tokens[i];
        }
    }

    printf("%zu words, %zu numbers, %zu lines\n", counts[WORD], counts[NUMBER], counts[NEWLINE]);
    if (longest.length > 0) {
        printf("longest word, at byte %zu: ", (size_t)longest.offset);
        fwrite(text + longest.offset, 1, longest.length, stdout);
        putchar('\n');
    }
}

static _Noreturn void fail(const char *path)
{
    perror(path);
    exit(EXIT_FAILURE);
}

/* The mapping lasts until the program ends. */
static const char *map_file(const char *path, size_t *size)
{
    struct stat status;
    int file = open(path, O_RDONLY);
    if (file < 0 || fstat(file, &status) != 0)
        fail(path);
    if (!S_ISREG(status.st_mode)) {
        fprintf(stderr, "%s: not a regular file\n", path);
        exit(EXIT_FAILURE);
    }

    /* mmap refuses a length of 0. */
    *size = (size_t)status.st_size;
    const char *text = *size > 0 ? mmap(NULL, *size, PROT_READ, MAP_PRIVATE, file, 0) : "";
    if (text == MAP_FAILED)
        fail(path);
    close(file);
    return text;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: %s FILE\n", argv[0]);
        return EXIT_FAILURE;
    }
    size_t size;
    const char *text = map_file(argv[1], &size);
    print_counts(text, size);
    return EXIT_SUCCESS;
}
