/* Scans standard input once, and prints "seconds peak-KB tokens checksum". */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>

#include "clock.h"
#include "peak.h"
#include "race.h"

extern int yylex(void);
extern int yyleng;

int main(void)
{
    struct tally tally = {0, 0};
    double start = now();
    for (int kind; (kind = yylex()) != 0;)
        count(&tally, (uint64_t)kind + (uint64_t)yyleng);
    double elapsed = now() - start;

    long peak = peak_kb();
    if (!peak) {
        fputs("/proc/self/status does not give the peak memory\n", stderr);
        return 2;
    }
    printf("%.9f %ld %llu %llx\n", elapsed, peak, (unsigned long long)tally.tokens,
           (unsigned long long)tally.checksum);
    return 0;
}
