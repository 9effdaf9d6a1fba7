/* Takes any bytes as a tables file, for a scanner that loads it and for one that verifies it. */
#define _GNU_SOURCE
#include <stdbool.h>
#include <stdint.h>

#include "loading.h"
#include "verifying.h"

struct scanner {
    int (*load)(FILE *);
    const char *path;
    char tables[1 << 16];
    size_t size;
};

static struct scanner loading = {loadingtables_fload, LOADING_TABLES};
static struct scanner verifying = {verifyingtables_fload, VERIFYING_TABLES};

static void require(bool condition)
{
    if (!condition)
        abort();
}

/* A file loads if it starts with the scanner's tables, and only if it holds them. */
static void try_loading(const struct scanner *scanner, const void *bytes, size_t size)
{
    FILE *file = fmemopen((void *)bytes, size, "rb");
    const void *found = memmem(bytes, size, scanner->tables, scanner->size);
    require(file != NULL);
    if (scanner->load(file) == 0)
        require(found != NULL);
    else
        require(errno == EINVAL && found != bytes);
    fclose(file);
}

static void read_own_tables(struct scanner *scanner)
{
    FILE *file = fopen(scanner->path, "rb");
    require(file != NULL);
    scanner->size = fread(scanner->tables, 1, sizeof scanner->tables, file);
    fclose(file);
    try_loading(scanner, scanner->tables, scanner->size);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (loading.size == 0) {
        read_own_tables(&loading);
        read_own_tables(&verifying);
    }
    try_loading(&loading, bytes, size);
    try_loading(&verifying, bytes, size);

    /* A file that was refused leaves the earlier tables in place. */
    loading_scan_string("if x 1.5 /* */ \"s\" ...;");
    for (const char *kind = "123468"; *kind; kind++)
        require(loadinglex() == *kind - '0');
    require(loadinglex() == 0);
    loadinglex_destroy();
    return 0;
}
