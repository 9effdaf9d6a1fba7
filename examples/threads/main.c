/* Counts the records and fields of a CSV file, and finds the first record of the wrong width.
 * That takes the tokens in order, although many threads scan them. */
#define _DEFAULT_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "scan_file.h"

struct census {
    size_t records, fields, invalid_fields;
    size_t width;                /* of the first record */
    size_t start, commas;        /* of the record at hand */
    size_t end;                  /* of the last token */
    size_t misfit, misfit_start; /* the first record of another width, counted from 1 */
};

static void end_record(struct census *census)
{
    size_t width = census->commas + 1;
    census->fields += width;
    if (++census->records == 1)
        census->width = width;
    if (width != census->width && !census->misfit) {
        census->misfit = census->records;
        census->misfit_start = census->start;
    }
    census->start = census->end;
    census->commas = 0;
}

/* One thread at a time runs this, so the less it does, the more threads can help. */
static void count_tokens(void *context, const char *text, const struct yytoken *tokens,
                         size_t count)
{
    struct census *census = context;
    (void)text;
    for (size_t i = 0; i < count; i++) {
        census->end = tokens[i].offset + tokens[i].length;
        census->commas += tokens[i].kind == CSV_COMMA;
        census->invalid_fields += tokens[i].kind == CSV_INVALID;
        if (tokens[i].kind == CSV_NEWLINE)
            end_record(census);
    }
}

int main(int argc, char **argv)
{
    char *rest = "";
    long thread_count = argc == 3 ? strtol(argv[2], &rest, 10) : sysconf(_SC_NPROCESSORS_ONLN);
    if (argc < 2 || argc > 3 || *rest || thread_count < 1) {
        fprintf(stderr, "usage: %s FILE [THREADS]\n", argv[0]);
        return EXIT_FAILURE;
    }

    struct census census = {0};
    int error = scan_file(argv[1], (size_t)thread_count, count_tokens, &census);
    if (error) {
        fprintf(stderr, "%s: %s\n", argv[1], strerror(error));
        return EXIT_FAILURE;
    }
    if (census.end > census.start)
        end_record(&census);

    printf("%zu records, %zu fields, %zu invalid\n", census.records, census.fields,
           census.invalid_fields);
    if (census.misfit)
        printf("record %zu, at byte %zu, is the first that does not have %zu fields\n",
               census.misfit, census.misfit_start, census.width);
    return EXIT_SUCCESS;
}
