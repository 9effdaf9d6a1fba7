/* Loads a file, and takes edits from standard input. After each, it shows the lines it scanned. */
#include "document.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_SIZE = 4096 };

/* A line that is too long for the buffer is cut into several. */
static bool read_line(char line[LINE_SIZE], FILE *file)
{
    if (!fgets(line, LINE_SIZE - 1, file))
        return false;
    memcpy(line + strcspn(line, "\n"), "\n", 2);
    return true;
}

static void show(const struct document *document, size_t first, size_t count)
{
    for (size_t i = first; i < first + count; i++) {
        const struct line *line = &document->lines[i];
        int styled = (int)line->size - 1;
        while (styled > 0 && line->styles[styled - 1] == PLAIN)
            styled--;
        printf("%3zu |%.*s    |%.*s\n", i + 1, (int)line->size, line->text, styled, line->styles);
    }
}

/* "3=text" changes line 3, "3+text" inserts a line before it, and "3-" deletes it. */
static bool edit(struct document *document, const char *command)
{
    char *sign;
    size_t first = strtoul(command, &sign, 10) - 1, removed = *sign != '+';
    if (!strchr("=+-", *sign) || first > document->count || removed > document->count - first)
        return false;

    size_t scanned = replace_lines(document, first, removed, *sign == '-' ? "" : sign + 1);
    printf("\n%sscanned %zu of %zu lines\n", command, scanned, document->count);
    show(document, first, scanned);
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: %s FILE < EDITS\n", argv[0]);
        return EXIT_FAILURE;
    }
    FILE *file = fopen(argv[1], "r");
    if (!file) {
        perror(argv[1]);
        return EXIT_FAILURE;
    }

    struct document document = {NULL, 0};
    char line[LINE_SIZE];
    while (read_line(line, file))
        replace_lines(&document, document.count, 0, line);
    fclose(file);
    show(&document, 0, document.count);

    int status = EXIT_SUCCESS;
    while (read_line(line, stdin)) {
        if (!edit(&document, line)) {
            fprintf(stderr, "expected LINE=TEXT, LINE+TEXT or LINE-, not: %s", line);
            status = EXIT_FAILURE;
        }
    }
    free_document(&document);
    return status;
}
