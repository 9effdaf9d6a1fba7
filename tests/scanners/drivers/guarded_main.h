/* Scans texts of many sizes in read-only memory, with a page that cannot be read just before the
 * text or just after it. Prints the number of tokens, and a hash of them. */
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

/* The guards are a whole number of pages on any system. */
enum { GUARD = 1 << 16, ROOM = 1 << 16 };

static unsigned long token_count, hash;

static void scan(const char *text, size_t size)
{
    static struct yyspan span;
    struct yytoken tokens[100];
    yyspan_init(&span, text, size);
    for (size_t count; (count = yyspan_fill(&span, tokens, 100)) > 0; token_count += count)
        for (size_t i = 0; i < count; i++)
            hash = hash * 31 + (unsigned)tokens[i].kind + 7 * tokens[i].offset + tokens[i].length;
}

static void scan_at(char *room, size_t offset, const char *pattern, size_t size)
{
    size_t length = strlen(pattern);
    mprotect(room, ROOM, PROT_READ | PROT_WRITE);
    for (size_t i = 0; i < size; i++)
        room[offset + i] = pattern[i % length];
    mprotect(room, ROOM, PROT_READ);
    scan(room + offset, size);
}

int main(void)
{
    static const char *const patterns[] = {"a",
                                           " ",
                                           "7",
                                           "\"a string that is long enough for vectors\"",
                                           "\xE2\x82",
                                           "\x82\xE2\x82\xAC",
                                           "some (words \"\" 123.\n"};
    static const size_t sizes[][2] = {{0, 130}, {4090, 4104}, {8185, 8196}};
    char *room = mmap(NULL, GUARD + ROOM + GUARD, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room == MAP_FAILED)
        return 1;
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++) {
        for (size_t k = 0; k < sizeof sizes / sizeof *sizes; k++) {
            for (size_t size = sizes[k][0]; size < sizes[k][1]; size++) {
                scan_at(room + GUARD, 0, patterns[i], size);
                scan_at(room + GUARD, ROOM - size, patterns[i], size);
            }
        }
    }
    printf("%lu %lu\n", token_count, hash);
    return 0;
}
