/* Prints "KIND OFFSET LENGTH" for each token of each file named, and an empty line after each file.
 * A token that an <<EOF>> rule returns has no text, and shows as empty and at the file's end. */
#include "scanner.h"

#include <stdio.h>
#include <stdlib.h>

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

    yy_scan_buffer(text, size + 2);
    for (int kind = yylex(); kind != 0; kind = yylex()) {
        size_t offset = done == size ? size : (size_t)(yytext - text);
        size_t length = offset >= size ? 0 : (size_t)yyleng;
        printf("%d %zu %zu\n", kind, offset, length);
        done = offset + length;
    }
    putchar('\n');
    yylex_destroy();
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        size_t size = 0;
        char *text = read_file(argv[i], &size);
        print_tokens(text, size);
        free(text);
    }
    return EXIT_SUCCESS;
}
