/* Prints "KIND OFFSET LENGTH" for each token of each file named, and an empty line after each file.
 * In place of a parser, --start=DIGITS has a digit for each slash of the next file that could begin
 * a regular expression: 1 if it does. */
#include "scanner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *read_file(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    long end = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *text = end < 0 ? NULL : malloc((size_t)end + 1);

    *size = (size_t)end;
    if (!text || fseek(file, 0, SEEK_SET) != 0 || fread(text, 1, *size, file) != *size) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    fclose(file);
    return text;
}

static void print_tokens(const char *text, size_t size, const char *slashes)
{
    struct yyspan span;
    yyspan_init(&span, text, size);
    for (int kind; (kind = yyspan_next(&span)) != 0;) {
        if ((kind == JS_SLASH || kind == JS_SLASH_ASSIGN) && *slashes && *slashes++ == '1') {
            yyspan_rescan(&span);
            yyspan_push(&span, yy_in_REGULAR_EXPRESSION);
            kind = yyspan_next(&span);
        }
        printf("%s %zu %zu\n", yy_kind_name(kind), yyspan_offset(&span), span.length);
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    const char *slashes = "";
    for (int i = 1; i < argc; i++) {
        if (strncmp(argv[i], "--start=", strlen("--start=")) == 0) {
            slashes = strchr(argv[i], '=') + 1;
            continue;
        }
        size_t size;
        char *text = read_file(argv[i], &size);
        print_tokens(text, size, slashes);
        free(text);
        slashes = "";
    }
    return EXIT_SUCCESS;
}
