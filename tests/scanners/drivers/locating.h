/* What the programs of test_locations.py share. Each line of their input names a file, a way to
 * scan it and a seed, and they end their answer to it with a "#". */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char text[1 << 15], way;
static size_t size;
static unsigned long seed;

static size_t below(size_t limit)
{
    seed = (seed * 1103515245 + 12345) % 0x80000000;
    return (seed >> 8) % limit;
}

static int read_request(void)
{
    char name[32];
    if (scanf("%31s %c %lu", name, &way, &seed) != 3)
        return 0;
    FILE *file = fopen(name, "rb");
    size = fread(text, 1, sizeof text, file);
    return fclose(file) == 0;
}

#define PRINT_LOCATION(place)                                                            \
    printf(" %zu %d %d %d %d", (place).offset, (place).first_line, (place).first_column, \
           (place).last_line, (place).last_column)
