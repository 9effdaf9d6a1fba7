/* Random texts, and the streams that hold them. */

/* Any text fits in a pipe. */
enum { LONGEST_TEXT = 40000 };

static size_t bytes_left = 70000;
static unsigned longest_piece;

static size_t add_word(char *text)
{
    static const char *const words[] = {
        " ",   " ",     " ",     " ",    "\n",  "\n",     "  ",    "a",      "ab",
        "abc", "abcd",  "if",    "iffy", "1",   "42",     "4.",    "4.5",    "4e+",
        "(",   "call(", ";",     "=",    "==",  "..",     "...",   "#if",    "?",
        "X",   "Yz",    "\"s\"", "\"",   "\n#", "<a\nb>", "name ", "other ", "1234 ",
    };
    if (below(1500) == 0) {
        /* flex cannot hold a long token then, or scans it again after each short read. */
        int has_short_reads = WITH_OWN_INPUT ? longest_piece < 1000 : WITH_CLASS;
        size_t length = 1 + below(WITH_ARRAY || WITH_REJECT || has_short_reads ? 300 : 9000);
        memset(text, "a 1"[below(3)], length);
        return length;
    }
    if (WITH_NUL && below(200) == 0) {
        *text = '\0';
        return 1;
    }
    const char *word = words[below(COUNT_OF(words))];
    memcpy(text, word, strlen(word));
    return strlen(word);
}

/* The text lasts until the next call, and two NULs follow it. */
static const char *make_text(size_t *size, int has_last_byte)
{
    static char text[LONGEST_TEXT + 10000];
    static const size_t limits[] = {2, 20, 300, 300, 6000, 12000, LONGEST_TEXT};
    static int is_first = 1;
    size_t wanted = is_first ? 9000 + below(20000) : below(limits[below(COUNT_OF(limits))]);
    is_first = 0;
    if (wanted > bytes_left)
        wanted = below(20);
    else
        bytes_left -= wanted;
    for (*size = 0; *size < wanted;)
        *size += add_word(text + *size);
    if (has_last_byte)
        text[(*size)++] = LAST_BYTE;
    text[*size] = text[*size + 1] = '\0';
    return text;
}

/* How much of what is asked for a short read gives. */
static int piece_size(int size)
{
    static unsigned turn;
    int most = 1 + (int)(++turn * 7919u % longest_piece);
    if (WITH_READ_LOG)
        printf("asked for %d\n", size);
    return size < most ? size : most;
}

#if WITH_CLASS

static stream *open_stream(void)
{
    size_t size;
    const char *text = make_text(&size, 0);
    return new std::istringstream(std::string(text, size));
}

int Lexer::LexerInput(char *bytes, int size)
{
    if (!WITH_OWN_INPUT)
        return yyFlexLexer::LexerInput(bytes, size);
    return (int)yyin.rdbuf()->sgetn(bytes, piece_size(size));
}

void Lexer::LexerOutput(const char *bytes, int size)
{
    fwrite(bytes, 1, (size_t)size, stdout);
}

#else

static stream *open_stream(void)
{
    size_t size;
    const char *text = make_text(&size, 0);
    int ends[2];
    if (WITH_PIPES) {
        if (pipe(ends) != 0 || write(ends[1], text, size) != (ssize_t)size || close(ends[1]) != 0)
            abort();
        return fdopen(ends[0], "r");
    }
    FILE *file = tmpfile();
    if (!file || fwrite(text, 1, size, file) != size)
        abort();
    rewind(file);
    return file;
}

#if WITH_OWN_INPUT
static int read_piece(FILE *file, char *bytes, int size)
{
    return (int)fread(bytes, 1, (size_t)piece_size(size), file);
}
#endif

#endif
