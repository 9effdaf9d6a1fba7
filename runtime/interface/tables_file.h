/* Loads the automaton's moves from a tables file, which may hold those of several scanners.
 *
 * Numbers are big-endian, of 4 bytes. A set of tables is the magic number, the format's version,
 * the size of the rest, the name's length, the name, the counts of states and classes, a checksum,
 * each byte's class, and each state's moves in numbers just wide enough for the states. */

#define YY_TABLES_MAGIC 0x6D756E63UL
#define YY_TABLES_VERSION 1UL
#define YY_TABLES_MOVE_COUNT ((size_t)MUNCH_STATE_COUNT * MUNCH_CLASS_COUNT)
#define YY_TABLES_MOVE_SIZE (MUNCH_STATE_COUNT <= 0x100 ? 1 : MUNCH_STATE_COUNT <= 0x10000 ? 2 : 4)

struct yy_tables_reader {
    FILE *yy_file;
    unsigned long yy_checksum; /* FNV-1a */
    int yy_has_ended;
};

static unsigned long yy_read_number(struct yy_tables_reader *yy_reader, int yy_size)
{
    unsigned long yy_number = 0;
    while (yy_size-- > 0) {
        int yy_byte = getc(yy_reader->yy_file);
        yy_reader->yy_has_ended |= yy_byte == EOF;
        yy_number = yy_number << 8 | (unsigned char)yy_byte;
        yy_reader->yy_checksum =
            ((yy_reader->yy_checksum ^ (unsigned char)yy_byte) * 16777619UL) & 0xFFFFFFFFUL;
    }
    return yy_number;
}

/* Moves on to just after the name of this scanner's tables. */
static int yy_find_tables(struct yy_tables_reader *yy_reader)
{
    static const char yy_name[] = MUNCH_TABLES_NAME;
    const unsigned long yy_length = sizeof yy_name - 1;
    while (yy_read_number(yy_reader, 4) == YY_TABLES_MAGIC) {
        int yy_is_ours = yy_read_number(yy_reader, 4) == YY_TABLES_VERSION;
        unsigned long yy_size = yy_read_number(yy_reader, 4), yy_done = 0;
        if (yy_is_ours &&
            yy_size == 4 + yy_length + 12 + 256 + YY_TABLES_MOVE_COUNT * YY_TABLES_MOVE_SIZE) {
            yy_is_ours = yy_read_number(yy_reader, 4) == yy_length;
            for (yy_done = 4; yy_done < 4 + yy_length; yy_done++)
                yy_is_ours &= yy_read_number(yy_reader, 1) == (unsigned char)yy_name[yy_done - 4];
            if (yy_is_ours)
                return 1;
        }
        for (; yy_done < yy_size && !yy_reader->yy_has_ended; yy_done++)
            yy_read_number(yy_reader, 1);
    }
    return 0;
}

#if MUNCH_LOADS_TABLES
static int yy_read_tables(struct yy_tables_reader *yy_reader, MUNCH_STATE_TYPE *yy_moves)
#else
static int yy_read_tables(struct yy_tables_reader *yy_reader)
#endif
{
    size_t yy_i;
    if (!yy_find_tables(yy_reader) || yy_read_number(yy_reader, 4) != MUNCH_STATE_COUNT ||
        yy_read_number(yy_reader, 4) != MUNCH_CLASS_COUNT ||
        yy_read_number(yy_reader, 4) != MUNCH_TABLES_CHECKSUM)
        return 0;
    yy_reader->yy_checksum = 2166136261UL;
    for (yy_i = 0; yy_i < 256; yy_i++)
        if (yy_read_number(yy_reader, 1) != yy_class_of_byte[yy_i])
            return 0;
    for (yy_i = 0; yy_i < YY_TABLES_MOVE_COUNT; yy_i++) {
        unsigned long yy_state = yy_read_number(yy_reader, YY_TABLES_MOVE_SIZE);
#if MUNCH_LOADS_TABLES
        if (yy_state >= MUNCH_STATE_COUNT)
            return 0;
        yy_moves[yy_i] = (MUNCH_STATE_TYPE)yy_state;
#else
        if (yy_state !=
            yy_move((unsigned)(yy_i / MUNCH_CLASS_COUNT), (unsigned)(yy_i % MUNCH_CLASS_COUNT)))
            return 0;
#endif
    }
    return !yy_reader->yy_has_ended && yy_reader->yy_checksum == MUNCH_TABLES_CHECKSUM;
}

/* Returns 0, or -1 with errno set. The tables serve every scanner of this file. */
int yytables_fload(FILE *yy_file MUNCH_LAST_PARAMETER)
{
    struct yy_tables_reader yy_reader = {NULL, 0, 0};
#if MUNCH_LOADS_TABLES
    MUNCH_STATE_TYPE *yy_moves =
        (MUNCH_STATE_TYPE *)yyalloc(YY_TABLES_MOVE_COUNT * sizeof *yy_moves MUNCH_LAST_ARGUMENT);
    if (!yy_moves) {
        errno = ENOMEM;
        return -1;
    }
    yy_reader.yy_file = yy_file;
    if (yy_file && yy_read_tables(&yy_reader, yy_moves)) {
        yytables_destroy(MUNCH_ONLY_ARGUMENT);
        yy_loaded_moves = yy_moves;
        return 0;
    }
    yyfree(yy_moves MUNCH_LAST_ARGUMENT);
#else
    MUNCH_IGNORE_SCANNER;
    yy_reader.yy_file = yy_file;
    if (yy_file && yy_read_tables(&yy_reader))
        return 0;
#endif
    errno = EINVAL;
    return -1;
}

int yytables_destroy(MUNCH_ONLY_PARAMETER)
{
#if MUNCH_LOADS_TABLES
    if (yy_loaded_moves)
        yyfree(yy_loaded_moves MUNCH_LAST_ARGUMENT);
    yy_loaded_moves = NULL;
#else
    MUNCH_IGNORE_SCANNER;
#endif
    return 0;
}
