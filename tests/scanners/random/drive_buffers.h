/* Runs a scanner that has buffers. The ways are: b for yy_scan_bytes, p for yy_scan_buffer, which
 * scans in place, s for a stream, and i for an interactive one. */
#ifdef IS_CLASS
#include <deque>
#include <sstream>

static std::deque<std::istringstream> streams;

YY_BUFFER_STATE Scanner::open_buffer(const char *text, size_t size)
{
    streams.emplace_back(std::string(text, size));
    return yy_create_buffer(streams.back(), run.buffer_size);
}

static void close_sources(void)
{
    streams.clear();
}
#else
static struct source {
    char *text;
    FILE *file;
    struct source *older;
} * sources;

static YY_BUFFER_STATE open_buffer(const char *text, size_t size
#ifdef IS_REENTRANT
                                   ,
                                   yyscan_t yyscanner
#endif
)
{
    DECLARE_GUTS;
    YY_BUFFER_STATE before = YY_CURRENT_BUFFER, buffer;
    struct source *source = calloc(1, sizeof *source);
    source->text = memcpy(calloc(size + 2, 1), text, size);
    source->older = sources;
    sources = source;
    if (run.way == 's' || run.way == 'i') {
        source->file = fmemopen(source->text, size, "r");
        buffer = yy_create_buffer(source->file, run.buffer_size AND_SCANNER);
        buffer->yy_is_interactive = run.way == 'i';
        return buffer;
    }
    buffer = run.way == 'p' ? yy_scan_buffer(source->text, size + 2 AND_SCANNER)
                            : yy_scan_bytes(text, (int)size AND_SCANNER);
    yy_switch_to_buffer(before ? before : buffer AND_SCANNER);
    return buffer;
}

static void close_sources(void)
{
    for (struct source *source; (source = sources) != NULL; free(source)) {
        sources = source->older;
        if (source->file)
            fclose(source->file);
        free(source->text);
    }
}
#endif

enum { INCLUDED_SIZE = 150, MOST_INCLUDES = 2 };

static YY_BUFFER_STATE spare;
static int include_depth;

void MEMBER(include)(SCANNER_PARAMETER)
{
    if (include_depth < MOST_INCLUDES) {
        size_t size = (size_t)pick(INCLUDED_SIZE);
        size = size < run.size ? size : run.size;
        include_depth++;
        yypush_buffer_state(open_buffer(run.text, size AND_SCANNER) AND_SCANNER);
    }
}

void MEMBER(swap)(SCANNER_PARAMETER)
{
    DECLARE_GUTS;
    YY_BUFFER_STATE before = YY_CURRENT_BUFFER;
    if (spare) {
        yy_switch_to_buffer(spare AND_SCANNER);
        spare = before;
    }
}

int MEMBER(next_buffer)(SCANNER_PARAMETER)
{
    DECLARE_GUTS;
    if (include_depth > 0) {
        include_depth--;
        yypop_buffer_state(SCANNER);
        return 1;
    }
    if (!spare)
        return 0;
    yy_delete_buffer(YY_CURRENT_BUFFER AND_SCANNER);
    yy_switch_to_buffer(spare AND_SCANNER);
    spare = NULL;
    return 1;
}

void MEMBER(scan_all)(SCANNER_PARAMETER)
{
    DECLARE_GUTS;
    yy_switch_to_buffer(open_buffer(run.text, run.size AND_SCANNER) AND_SCANNER);
#ifdef HAS_SPARE
    spare = open_buffer(run.text + run.size / 2, run.size - run.size / 2 AND_SCANNER);
#endif
    for (int kind; (kind = yylex(SCANNER)) != 0;)
        SHOW(kind);
}

static void drive(void)
{
#ifdef IS_CLASS
    Scanner().scan_all();
#else
#ifdef IS_REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    scan_all(SCANNER);
    yylex_destroy(SCANNER);
#endif
    close_sources();
}
