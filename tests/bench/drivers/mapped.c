/* Maps a file, scans it once, and prints "seconds tokens checksum". */
#define _DEFAULT_SOURCE
#include "clock.h"
#include "mapping.h"
#include "race.h"

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: %s INPUT\n", argv[0]);
        return 2;
    }
    size_t size;
    double start = now();
    char *text = map_padded(argv[1], &size);
    struct tally tally = scan_all(argv[1], text, size);
    munmap(text, size);
    printf("%.9f %llu %llx\n", now() - start, (unsigned long long)tally.tokens,
           (unsigned long long)tally.checksum);
    return 0;
}
