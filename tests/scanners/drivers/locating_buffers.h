/* Scans a text in two buffers by turns, and prints the buffer, length, line and location of each
 * token. The ways are 's' for strings, 'r' for short reads, and 'p' for pushing the second buffer.
 */
#if defined IS_REENTRANT
#define ONLY yyscanner
#define LAST , yyscanner
#else
#define ONLY
#define LAST
#endif

static size_t bytes_read[2];
static int current;

static int read_some(char *to, size_t room)
{
    size_t count = 1 + below(below(3) ? 4 : 2000), left = size - bytes_read[current];
    count = count < room ? count : room;
    count = count < left ? count : left;
    memcpy(to, text + bytes_read[current], count);
    bytes_read[current] += count;
    return (int)count;
}

#if defined IS_CLASS
void Scanner::scan()
#elif defined IS_REENTRANT
static void scan(yyscan_t yyscanner)
#else
static void scan(void)
#endif
{
#ifdef IS_REENTRANT
    struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;
#endif
    YY_BUFFER_STATE buffers[2];
    int lines[2] = {1, 1}, has_ended[2] = {0, 0}, kind;
    for (current = 2; current-- > 0; bytes_read[current] = 0) {
#ifdef IS_CLASS
        buffers[current] = yy_create_buffer(std::cin, current ? 1000 : 1 + (int)below(9));
#else
        buffers[current] = way == 's'
                               ? yy_scan_bytes(text, (int)size LAST)
                               : yy_create_buffer(stdin, current ? 1000 : 1 + (int)below(9) LAST);
#endif
    }
    yy_switch_to_buffer(buffers[current = 0] LAST);
    while (!has_ended[0] || !has_ended[1]) {
        has_ended[current] = (kind = yylex(ONLY)) == 0;
        printf("%d %d %d", current, kind ? (int)yyleng : 0, yylineno);
#ifdef HAS_COLUMNS
        PRINT_LOCATION(yylocation);
#endif
        puts("");
        int may_leave = kind != KEPT && below(4) == 0 && !(way == 'p' && current == 1);
        if (has_ended[!current] || (kind != 0 && !may_leave))
            continue;
        lines[current] = yylineno;
        current = !current;
        if (way != 'p') {
            yy_switch_to_buffer(buffers[current] LAST);
        } else if (current == 1) {
            yypush_buffer_state(buffers[1] LAST);
        } else {
            yypop_buffer_state(ONLY);
            buffers[1] = NULL;
        }
#ifndef IS_REENTRANT
        yylineno = lines[current];
#endif
    }
    yy_delete_buffer(buffers[0] LAST);
    yy_delete_buffer(buffers[1] LAST);
}

int main(void)
{
    for (; read_request(); puts("#")) {
#if defined IS_CLASS
        Scanner().scan();
#elif defined IS_REENTRANT
        yyscan_t scanner;
        yylex_init(&scanner);
        scan(scanner);
        yylex_destroy(scanner);
#else
        scan();
        yylex_destroy();
#endif
    }
}
