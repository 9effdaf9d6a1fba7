/* Prints "KIND OFFSET LENGTH" for each token of each file named, and an empty line after each file.
 * A token that an <<EOF>> rule returns has no text, and shows as empty and at the file's end.
 * After --streams, it reads each file as a stream, and prints "KIND xHEX" with the token's text.
 * --one-scanner is like --streams, but does not make a new scanner for each file.
 * --names COUNT prints the names of the first kinds.
 * With start.l and HAS_START, --start=CONDITION says where the scan of the next file starts. */
#include "scanner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef IS_REENTRANT
static yyscan_t scanner;
#define OPEN_SCANNER yylex_init(&scanner)
#define SCANNER scanner
#define AND_SCANNER , scanner
#else
#define OPEN_SCANNER (void)0
#define SCANNER
#define AND_SCANNER
#endif

#ifdef HAS_START
void start_in(const char *condition);
#endif

/* The file's bytes, followed by the two NULs that yy_scan_buffer asks for. */
static char *read_file(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    long end = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *text = end < 0 ? NULL : calloc((size_t)end + 2, 1);

    *size = (size_t)end;
    if (!text || fseek(file, 0, SEEK_SET) != 0 || fread(text, 1, *size, file) != *size) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    fclose(file);
    return text;
}

static void print_tokens(char *text, size_t size)
{
    size_t done = 0;

    yy_scan_buffer(text, size + 2 AND_SCANNER);
    for (int kind = yylex(SCANNER); kind != 0; kind = yylex(SCANNER)) {
        size_t offset = done == size ? size : (size_t)(yyget_text(SCANNER) - text);
        size_t length = offset >= size ? 0 : (size_t)yyget_leng(SCANNER);
        printf("%d %zu %zu\n", kind, offset, length);
        done = offset + length;
    }
}

static void print_stream(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    yyrestart(file AND_SCANNER);
    for (int kind = yylex(SCANNER); kind != 0; kind = yylex(SCANNER)) {
        printf("%d x", kind);
        for (int i = 0; i < yyget_leng(SCANNER); i++)
            printf("%02x", (unsigned char)yyget_text(SCANNER)[i]);
        putchar('\n');
    }
    fclose(file);
}

int main(int argc, char **argv)
{
    if (argc == 3 && strcmp(argv[1], "--names") == 0) {
        for (long kind = 0; kind < strtol(argv[2], NULL, 10); kind++)
            puts(yy_kind_name((int)kind));
        return EXIT_SUCCESS;
    }
    int keeps_scanner = argc > 1 && strcmp(argv[1], "--one-scanner") == 0;
    int reads_streams = keeps_scanner || (argc > 1 && strcmp(argv[1], "--streams") == 0);
    for (int i = 1 + reads_streams; i < argc; i++) {
#ifdef HAS_START
        if (strncmp(argv[i], "--start=", strlen("--start=")) == 0) {
            start_in(strchr(argv[i], '=') + 1);
            continue;
        }
#endif
        size_t size = 0;
        char *text = reads_streams ? NULL : read_file(argv[i], &size);
        if (!keeps_scanner || i == 2)
            OPEN_SCANNER;
        if (reads_streams)
            print_stream(argv[i]);
        else
            print_tokens(text, size);
        putchar('\n');
        if (!keeps_scanner || i == argc - 1)
            yylex_destroy(SCANNER);
        free(text);
    }
    return EXIT_SUCCESS;
}
