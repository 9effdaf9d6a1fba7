/* Runs a trial on SCANNER through flex's C interface, which is REENTRANT or not. */
#define _GNU_SOURCE
#include "trial.h"

#define malloc(size) trial_resize(NULL, size)
#define realloc trial_resize
#define free trial_free
#define YY_FATAL_ERROR(message) (trial->error = (message), longjmp(trial->on_error, 1))
#define YYLMAX 200000

#ifdef REENTRANT
#define ONLY_ARGUMENT yyscanner
#define LAST_ARGUMENT , yyscanner
#define DECLARE_GUTS struct yyguts_t *yyg = yyscanner
#else
#define ONLY_ARGUMENT
#define LAST_ARGUMENT
#define DECLARE_GUTS (void)yyscanner
#endif
#define INPUT() input(ONLY_ARGUMENT)
#define TOP_STATE() yy_top_state(ONLY_ARGUMENT)
#define INCLUDE(text)                                                                          \
    (yypush_buffer_state(YY_CURRENT_BUFFER LAST_ARGUMENT), yy_scan_string(text LAST_ARGUMENT), \
     trial->depth++)

#include SCANNER

static ssize_t read_stream(void *cookie, char *bytes, size_t most)
{
    (void)cookie;
    return trial_read(bytes, most);
}

static void open_source(void *yyscanner, FILE *stream)
{
    DECLARE_GUTS;
    yyin = stream;
    if (trial->source == FROM_COPY)
        yy_scan_bytes(trial->text, (int)trial->size LAST_ARGUMENT);
    else if (trial->source == FROM_ARRAY)
        yy_scan_buffer(trial->array, trial->size + 2 LAST_ARGUMENT);
    else if (trial->source == FROM_STREAM)
        yyrestart(stream LAST_ARGUMENT);
    else
        yypush_buffer_state(yy_create_buffer(stream, (int)trial->piece_size LAST_ARGUMENT)
                                LAST_ARGUMENT);
    yy_set_interactive(trial->source == FROM_LINES);
}

static void scan_on(void *yyscanner, FILE *stream)
{
    DECLARE_GUTS;
    if (!YY_CURRENT_BUFFER)
        open_source(yyscanner, stream);
    for (int kind; (kind = yylex(ONLY_ARGUMENT)) != 0;) {
        note_token(kind, yytext, (size_t)yyleng);
#ifdef yylocation
        NOTE_PLACE(yylocation);
#else
        /* An included text has lines of its own only in a reentrant scanner. */
        note_detail(trial->depth == 0 ? yylineno : 0);
#endif
    }
}

static void scan_and_recover(void *yyscanner, FILE *stream)
{
    if (setjmp(trial->on_error) != 0) {
        clearerr(stream);
        if (trial->gives_up)
            return;
    }
    scan_on(yyscanner, stream);
}

static void scan(void)
{
    void *yyscanner = NULL;
#ifdef REENTRANT
    while (yylex_init_extra(NULL, &yyscanner) != 0)
        trial->error = errno == ENOMEM ? "out of memory in yylex_init_extra()" : "a wrong errno";
#endif
    FILE *stream = fopencookie(NULL, "r", (cookie_io_functions_t){.read = read_stream});
    scan_and_recover(yyscanner, stream);
    yylex_destroy(ONLY_ARGUMENT);
    fclose(stream);
}

DEFINE_SUBJECT(scan)
