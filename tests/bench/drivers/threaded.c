/* Scans a file with examples/threads/scan_file.c, which is compiled to call timed_join. It prints
 * "seconds tokens checksum peak-KB seconds-joining seconds-consuming". */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "scan_file.h"

#include "batch.h"
#include "clock.h"
#include "peak.h"

/* Only the thread whose turn it is adds to these. */
static double joining, consuming;

size_t timed_join(struct yyspan *span, struct yypiece *piece, const struct yytoken **run)
{
    double start = now();
    size_t size = yyspan_join(span, piece, run);
    joining += now() - start;
    return size;
}

/* The copy lets the compiler keep the tally in registers, as it does in the single scans. */
static void consume(void *context, const char *text, const struct yytoken *tokens, size_t size)
{
    double start = now();
    struct tally *total = context, tally = *total;
    (void)text;
    count_batch(&tally, tokens, size);
    *total = tally;
    consuming += now() - start;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fprintf(stderr, "usage: %s INPUT THREADS\n", argv[0]);
        return 2;
    }
    struct tally tally = {0, 0};
    double start = now();
    int error = scan_file(argv[1], strtoul(argv[2], NULL, 10), consume, &tally);
    double elapsed = now() - start;
    long peak = peak_kb();
    if (error || !peak) {
        fprintf(stderr, "%s: %s\n", argv[1], error ? strerror(error) : "unknown peak memory");
        return 2;
    }
    printf("%.9f %llu %llx %ld %.9f %.9f\n", elapsed, (unsigned long long)tally.tokens,
           (unsigned long long)tally.checksum, peak, joining, consuming);
    return 0;
}
