#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* The NUL bytes after a mapped text. re2c stops at the first, and simdjson may read 64. */
enum { PADDING = 4096 };

/* Exits if it fails. */
static inline char *map_padded(const char *path, size_t *size)
{
    struct stat status;
    int file = open(path, O_RDONLY);
    if (file >= 0 && fstat(file, &status) == 0) {
        *size = (size_t)status.st_size;
        void *room = mmap(NULL, *size + PADDING, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (room != MAP_FAILED &&
            mmap(room, *size, PROT_READ, MAP_PRIVATE | MAP_FIXED, file, 0) != MAP_FAILED) {
            close(file);
            return (char *)room;
        }
    }
    perror(path);
    exit(2);
}
