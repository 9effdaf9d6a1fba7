// %option tables-file. The loaded tables belong to no scanner, so no event touches them.
#if MUNCH_PART == MUNCH_TYPES
enum { YY_FAULT_NO_TABLES = 8 };
#elif MUNCH_PART == MUNCH_FAULTS
YY_REPORT(NO_TABLES, "the scanner has no tables: call yytables_fload() first")
#elif MUNCH_PART == MUNCH_ON_MATCHING
if (!yy_loaded_targets) yy_stop_for(yy_self, YY_FAULT_NO_TABLES);
#elif MUNCH_PART == MUNCH_CODE
#pragma once
/* Reads the automaton's transitions from a tables file, which may hold those of several scanners.
 *
 * Numbers are big-endian, of 4 bytes. A set of tables is the magic number, the format's version, the size of the rest,
 * the name's length, the name, the counts of states and classes, a checksum, each byte's class, and each state's
 * targets in numbers just wide enough for the states. */
#include "buffers/matching.c"

#define YY_TABLES_MAGIC 0x6D756E63UL
#define YY_TABLES_VERSION 1UL
#define YY_TARGET_COUNT ((size_t)MUNCH_STATE_COUNT * YY_CLASS_COUNT)
#define YY_TARGET_SIZE (MUNCH_STATE_COUNT <= 0x100 ? 1 : MUNCH_STATE_COUNT <= 0x10000 ? 2 : 4)

YY_BEGIN_PRIVATE

struct yy_tables_reader {
    FILE *yy_file;
    unsigned long yy_checksum; /* FNV-1a */
    int yy_has_ended;
};

static unsigned long yy_read_number(struct yy_tables_reader *yy_reader, int yy_size) {
    unsigned long yy_number = 0;
    while (yy_size-- > 0) {
        int yy_byte = getc(yy_reader->yy_file);
        yy_reader->yy_has_ended |= yy_byte == EOF;
        yy_number = yy_number << 8 | (unsigned char)yy_byte;
        yy_reader->yy_checksum = ((yy_reader->yy_checksum ^ (unsigned char)yy_byte) * 16777619UL) & 0xFFFFFFFFUL;
    }
    return yy_number;
}

/* Moves on to just after the name of this scanner's tables. */
static int yy_find_tables(struct yy_tables_reader *yy_reader) {
    static const char yy_name[] = YYTABLES_NAME;
    const unsigned long yy_length = sizeof yy_name - 1;
    while (yy_read_number(yy_reader, 4) == YY_TABLES_MAGIC) {
        int yy_is_ours = yy_read_number(yy_reader, 4) == YY_TABLES_VERSION;
        unsigned long yy_size = yy_read_number(yy_reader, 4), yy_done = 0;
        if (yy_is_ours && yy_size == 4 + yy_length + 12 + 256 + YY_TARGET_COUNT * YY_TARGET_SIZE) {
            yy_is_ours = yy_read_number(yy_reader, 4) == yy_length;
            for (yy_done = 4; yy_done < 4 + yy_length; yy_done++)
                yy_is_ours &= yy_read_number(yy_reader, 1) == (unsigned char)yy_name[yy_done - 4];
            if (yy_is_ours) return 1;
        }
        for (; yy_done < yy_size && !yy_reader->yy_has_ended; yy_done++) yy_read_number(yy_reader, 1);
    }
    return 0;
}

/* Gives each target to `yy_take`, which may refuse it. Returns 0, or -1 with errno set. */
static int yy_read_tables(FILE *yy_file, MUNCH_STATE_TYPE *yy_targets,
                          int (*yy_take)(MUNCH_STATE_TYPE *, size_t, unsigned long)) {
    struct yy_tables_reader yy_reader = {NULL, 0, 0};
    size_t yy_index;
    int yy_is_right;
    yy_reader.yy_file = yy_file;
    yy_is_right = yy_file && yy_find_tables(&yy_reader) && yy_read_number(&yy_reader, 4) == MUNCH_STATE_COUNT &&
                  yy_read_number(&yy_reader, 4) == YY_CLASS_COUNT &&
                  yy_read_number(&yy_reader, 4) == MUNCH_TABLES_CHECKSUM;
    yy_reader.yy_checksum = 2166136261UL;
    for (yy_index = 0; yy_is_right && yy_index < 256; yy_index++)
        yy_is_right = yy_read_number(&yy_reader, 1) == yy_class_of_byte[yy_index];
    for (yy_index = 0; yy_is_right && yy_index < YY_TARGET_COUNT; yy_index++)
        yy_is_right = yy_take(yy_targets, yy_index, yy_read_number(&yy_reader, YY_TARGET_SIZE));
    if (yy_is_right && !yy_reader.yy_has_ended && yy_reader.yy_checksum == MUNCH_TABLES_CHECKSUM) return 0;
    errno = EINVAL;
    return -1;
}

YY_END_PRIVATE

#if MUNCH_LOADS_TABLES
/* The loaded tables serve every scanner of this file. */
static int yy_store_target(MUNCH_STATE_TYPE *yy_targets, size_t yy_index, unsigned long yy_state) {
    yy_targets[yy_index] = (MUNCH_STATE_TYPE)yy_state;
    return yy_state < MUNCH_STATE_COUNT;
}

int yytables_fload(FILE *yy_file MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    MUNCH_STATE_TYPE *yy_targets =
        (MUNCH_STATE_TYPE *)yyalloc(YY_TARGET_COUNT * sizeof *yy_targets MUNCH_LAST_ARGUMENT);
    if (!yy_targets) {
        errno = ENOMEM;
        return -1;
    }
    if (yy_read_tables(yy_file, yy_targets, yy_store_target) != 0) {
        yyfree(yy_targets MUNCH_LAST_ARGUMENT);
        errno = EINVAL;
        return -1;
    }
    yytables_destroy(MUNCH_ONLY_ARGUMENT);
    yy_loaded_targets = yy_targets;
    return 0;
}

int yytables_destroy(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    if (yy_loaded_targets) yyfree(yy_loaded_targets MUNCH_LAST_ARGUMENT);
    yy_loaded_targets = NULL;
    return 0;
}
#else
/* %option tables-verify: the file is only compared with the tables that the scanner has. */
static int yy_is_target(MUNCH_STATE_TYPE *yy_targets, size_t yy_index, unsigned long yy_state) {
    (void)yy_targets;
    return yy_state == yy_transition((unsigned)(yy_index / YY_CLASS_COUNT), (unsigned)(yy_index % YY_CLASS_COUNT));
}

int yytables_fload(FILE *yy_file MUNCH_LAST_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return yy_read_tables(yy_file, NULL, yy_is_target);
}

int yytables_destroy(MUNCH_ONLY_PARAMETER) {
    MUNCH_DECLARE_GUTS;
    return 0;
}
#endif
#endif
