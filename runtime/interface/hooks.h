/* Memory, input and errors, by the spec's own macros and functions where it has them. */
#if MUNCH_WITH_YYALLOC

void *yyalloc(yy_size_t yy_size MUNCH_LAST_PARAMETER)
{
    MUNCH_IGNORE_SCANNER;
    return malloc(yy_size);
}
#endif
#if MUNCH_WITH_YYREALLOC

void *yyrealloc(void *yy_memory, yy_size_t yy_size MUNCH_LAST_PARAMETER)
{
    MUNCH_IGNORE_SCANNER;
    return realloc(yy_memory, yy_size);
}
#endif
#if MUNCH_WITH_YYFREE

void yyfree(void *yy_memory MUNCH_LAST_PARAMETER)
{
    MUNCH_IGNORE_SCANNER;
    free(yy_memory);
}
#endif

static void *yy_resize(struct yy_scanner *yy_core, void *yy_memory, size_t yy_size)
{
    MUNCH_DECLARE_SCANNER;
    (void)yy_core;
    if (!yy_memory)
        return yyalloc(yy_size MUNCH_LAST_ARGUMENT);
    return yyrealloc(yy_memory, yy_size MUNCH_LAST_ARGUMENT);
}

static void yy_release(struct yy_scanner *yy_core, void *yy_memory)
{
    MUNCH_DECLARE_SCANNER;
    (void)yy_core;
    if (yy_memory)
        yyfree(yy_memory MUNCH_LAST_ARGUMENT);
}

#if MUNCH_CLASS
/* The macros may use members, so they run in two protected members that are otherwise unused. */
#define yy_report_fault yy_try_NUL_trans
#define yy_read_input yy_get_next_buffer

static void yy_fail(struct yy_scanner *yy_core, enum yy_fault yy_reason)
{
    (yy_core->yy_lexer->*yy_core->yy_fail_member)(yy_reason);
    exit(YY_EXIT_FAILURE);
}

int yyFlexLexer::yy_report_fault(int yy_reason)
{
#else
static void yy_fatal_error(const char *yy_message MUNCH_LAST_PARAMETER)
{
    MUNCH_DECLARE_GUTS;
    MUNCH_IGNORE_GUTS;
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

static void yy_fail(struct yy_scanner *yy_core, enum yy_fault yy_reason)
{
    MUNCH_DECLARE_SCANNER;
    MUNCH_DECLARE_GUTS;
    MUNCH_IGNORE_GUTS;
    (void)yy_core;
#endif
    if (yy_reason == YY_FAULT_NEW_BUFFER) {
        YY_FATAL_ERROR("out of dynamic memory in yy_create_buffer()");
    } else if (yy_reason == YY_FAULT_MEMORY) {
        YY_FATAL_ERROR("out of dynamic memory in yylex()");
    } else if (yy_reason == YY_FAULT_LONG_TOKEN) {
        YY_FATAL_ERROR("token too large, exceeds YY_MAX_TOKEN_LENGTH");
#if MUNCH_REJECT
    } else if (yy_reason == YY_FAULT_REJECT) {
        YY_FATAL_ERROR("REJECT has no other match to take");
#endif
#if MUNCH_LOADS_TABLES
    } else if (yy_reason == YY_FAULT_NO_TABLES) {
        YY_FATAL_ERROR("the scanner has no tables: call yytables_fload() first");
#endif
    } else {
        YY_FATAL_ERROR("YY_INPUT reported more bytes than it was asked for");
    }
#if MUNCH_CLASS
    return 0;
#else
    exit(YY_EXIT_FAILURE);
#endif
}

#ifndef YY_INPUT
#if !MUNCH_CLASS
/* Returns the number of bytes, or -1 after an error. A deleted string leaves no file to read. */
static YY_UNUSED int yy_read_stream(FILE *yy_file, char *yy_text, int yy_most, int yy_by_lines)
{
    int yy_count = 0;
    if (!yy_file)
        return 0;
#if MUNCH_USES_READ
    (void)yy_by_lines;
    do
        yy_count = (int)read(fileno(yy_file), yy_text, (unsigned)yy_most);
    while (yy_count < 0 && errno == EINTR);
    return yy_count;
#else
    for (;;) {
        int yy_byte = 0, yy_was_interrupted;
        errno = 0;
        if (!yy_by_lines)
            yy_count = (int)fread(yy_text, 1, (size_t)yy_most, yy_file);
        while (yy_by_lines && yy_count < yy_most && yy_byte != '\n' &&
               (yy_byte = getc(yy_file)) != EOF)
            yy_text[yy_count++] = (char)yy_byte;
        yy_was_interrupted = errno == EINTR && ferror(yy_file);
        if (yy_was_interrupted)
            clearerr(yy_file);
        if (yy_count > 0 || !yy_was_interrupted)
            return yy_count == 0 && ferror(yy_file) ? -1 : yy_count;
    }
#endif
}

#define YY_INPUT(text, result, most)                                                             \
    if (((result) =                                                                              \
             yy_read_stream(yyin, text, (int)(most), YY_CURRENT_BUFFER->yy_is_interactive)) < 0) \
    YY_FATAL_ERROR("input in flex scanner failed")
#else
#define YY_INPUT(text, result, most)                    \
    if (((result) = LexerInput(text, (int)(most))) < 0) \
    YY_FATAL_ERROR("input in flex scanner failed")
#endif
#endif

static int yy_reads_in_bulk(void)
{
    return YY_READS_IN_BULK;
}

#if MUNCH_CLASS
int yyFlexLexer::yy_read_input()
#else
static int yy_read_input(MUNCH_ONLY_PARAMETER)
#endif
{
    MUNCH_DECLARE_GUTS;
    char *yy_space = YY_SELF->yy_limit;
    int yy_most = (int)YY_SELF->yy_room, yy_count = 0;
    if (!YY_READS_IN_BULK && yy_most > (int)(YY_READ_BUF_SIZE))
        yy_most = (int)(YY_READ_BUF_SIZE);
    if (YY_CURRENT_BUFFER->yy_buffer_status == YY_BUFFER_NEW)
        YY_CURRENT_BUFFER->yy_input_file = MUNCH_INPUT_STREAM;
#if MUNCH_DEBUG
    if (yy_flex_debug)
#if MUNCH_CLASS
        std::cerr << "--(end of buffer or a NUL)\n";
#else
        fprintf(stderr, "%s\n", "--(end of buffer or a NUL)");
#endif
#endif
    {
        YY_INPUT((yy_space), (yy_count), yy_most);
    }
    yy_count = yy_count > 0 ? yy_count : 0;
    MUNCH_VARIABLE(yy_n_chars) = YY_CURRENT_BUFFER->yy_n_chars;
    if (MUNCH_VARIABLE(yy_n_chars) <= INT_MAX - yy_count)
        MUNCH_VARIABLE(yy_n_chars) += yy_count;
    return yy_count;
}

static size_t yy_read(struct yy_scanner *yy_core)
{
    MUNCH_DECLARE_SCANNER;
#ifdef YY_MAX_TOKEN_LENGTH
    if (yy_core->yy_limit - yy_core->yy_token > (YY_MAX_TOKEN_LENGTH))
#else
    if (yy_core->yy_limit - yy_core->yy_token >= INT_MAX)
#endif
        yy_fail(yy_core, YY_FAULT_LONG_TOKEN);
#if MUNCH_CLASS
    return (size_t)(yy_core->yy_lexer->*yy_core->yy_read_member)();
#else
    return (size_t)yy_read_input(MUNCH_ONLY_ARGUMENT);
#endif
}
