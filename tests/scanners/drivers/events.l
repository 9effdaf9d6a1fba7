/* A scanner with every feature that has state, for test_events.py. Each line of its input names an
 * event, the moment for it, the size of a read, and two files. It prints a line for each token, and a
 * "#" at the end. */
%option bom unicode yycolumn newline="any" stack noyyalloc noyyrealloc noyyfree
%{
#include <setjmp.h>

#ifdef IS_REENTRANT
#define PARAMETER yyscan_t yyscanner
#define LAST_PARAMETER , yyscan_t yyscanner
#define ONLY yyscanner
#define LAST , yyscanner
#define DECLARE_GUTS struct yyguts_t *yyg = (struct yyguts_t *)yyscanner
#else
#define PARAMETER void
#define LAST_PARAMETER
#define ONLY
#define LAST
#define DECLARE_GUTS (void)0
#endif

enum { WORD = 1, FIRST, KEPT, OTHER, INDENT, DEDENT };

static jmp_buf *way_out;
static int reads_left, allocations_left, read_size, depth, failures;

static int read_some(FILE *file, char *to, int room)
{
    if (--reads_left == 0)
        longjmp(*way_out, 1);
    return (int)fread(to, 1, (size_t)(room < read_size ? room : read_size), file);
}

static void note_failure(void)
{
    if (++failures > 1)
        abort();
    puts("failed");
}

#define YY_INPUT(to, count, room) (count) = read_some(yyin, to, room)
#define YY_FATAL_ERROR(message) longjmp(*way_out, 1)

/* Runs a statement again if it fails. */
#define INSIST(statement)                 \
    do {                                  \
        jmp_buf here, *outer = way_out;   \
        way_out = &here;                  \
        if (setjmp(here))                 \
            note_failure();               \
        statement;                        \
        way_out = outer;                  \
    } while (0)

static void indent(int width LAST_PARAMETER);
static void push(PARAMETER);
static int take(PARAMETER);
%}
%s INNER
%%
\n" "*      indent(yyleng - 1 LAST);
<<INDENT>>  return INDENT;
<<DEDENT>>  return DEDENT;
^[a-j]+     return FIRST;
[a-j]+      return WORD;
k           return OTHER;
k+!         return WORD;
\+          yymore();
\*          { yymore(); return KEPT; }
[0-9]+      { if (yyleng > 1) REJECT; return WORD; }
#           { for (int byte = 1; byte && byte != ';';) byte = take(ONLY); return OTHER; }
\(          { push(ONLY); depth++; return OTHER; }
<INNER>\)   { yy_pop_state(ONLY); depth--; return WORD; }
" "         ;
.           return OTHER;
%%
void *yyrealloc(void *block, yy_size_t size LAST_PARAMETER)
{
    return --allocations_left == 0 ? NULL : realloc(block, size);
}

void *yyalloc(yy_size_t size LAST_PARAMETER)
{
    return yyrealloc(NULL, size LAST);
}

void yyfree(void *block LAST_PARAMETER)
{
    free(block);
}

static void indent(int width LAST_PARAMETER)
{
    DECLARE_GUTS;
    INSIST(yy_indent(width));
}

static void push(PARAMETER)
{
    INSIST(yy_push_state(INNER LAST));
}

static int take(PARAMETER)
{
    static int byte;
    INSIST(byte = input(ONLY));
    return byte;
}

static char event[20], first_name[20], second_name[20];
static FILE *first, *second;
static int kind;

static int is(const char *name)
{
    return strcmp(event, name) == 0;
}

/* Takes so many tokens, or all of them for -1. Those of a buffer that is only visited are not shown. */
static void scan(int count, int is_shown LAST_PARAMETER)
{
    DECLARE_GUTS;
    for (kind = 1; count-- != 0 && kind != 0;) {
        INSIST(kind = yylex(ONLY));
        if (kind == INDENT || kind == DEDENT)
            puts(kind == INDENT ? "indent" : "dedent");
        else if (is_shown && kind != 0)
            printf("%d '%s' %d:%d at %zu\n", kind, yytext, yylocation.first_line,
                   yylocation.first_column, yylocation.offset);
    }
}

/* As in flex, a new input leaves the start conditions and the line to the program. */
static void begin_second(int is_reset LAST_PARAMETER)
{
    DECLARE_GUTS;
    printf("second input, %s\n", YY_START == (depth > 0 && !is_reset) ? "right condition" : "wrong");
    for (depth = is_reset ? 0 : depth; depth > 0; depth--)
        yy_pop_state(ONLY);
#ifdef IS_REENTRANT
    is_reset = !YY_CURRENT_BUFFER;
#endif
    if (!is_reset)
        yylineno = 1;
}

int yywrap(PARAMETER)
{
    DECLARE_GUTS;
    if (!is("yywrap") || yyin == second)
        return 1;
    yyin = second;
    begin_second(0 LAST);
    return 0;
}

static void visit_second(PARAMETER)
{
    DECLARE_GUTS;
    YY_BUFFER_STATE own = YY_CURRENT_BUFFER, other = yy_create_buffer(second, 8 LAST);
    int line = yylineno;
    if (is("push"))
        yypush_buffer_state(other LAST);
    else
        yy_switch_to_buffer(other LAST);
    scan(6, 0 LAST);
    if (is("push")) {
        yypop_buffer_state(ONLY);
    } else {
        yy_switch_to_buffer(own LAST);
        yy_delete_buffer(other LAST);
    }
    yylineno = line;
}

static void change_input(PARAMETER)
{
    DECLARE_GUTS;
    YY_BUFFER_STATE old = YY_CURRENT_BUFFER;
    if (is("yyrestart"))
        yyrestart(second LAST);
    if (is("delete"))
        yy_delete_buffer(old LAST);
    if (is("pop"))
        yypop_buffer_state(ONLY);
    if (is("yy_init_globals")) {
        yy_init_globals(ONLY);
        yy_delete_buffer(old LAST);
    }
    yyin = is("freopen") || is("freopen-flush") ? freopen(second_name, "rb", first) : second;
    if (is("flush") || is("freopen-flush"))
        YY_FLUSH_BUFFER;
    begin_second(is("yy_init_globals") LAST);
}

static void run(int moment LAST_PARAMETER)
{
    DECLARE_GUTS;
    yyin = first = fopen(first_name, "rb");
    second = fopen(second_name, "rb");
    depth = failures = 0;
    reads_left = is("read") ? moment : 0;
    allocations_left = is("allocation") ? moment : 0;
    if (is("switch") || is("push")) {
        scan(moment, 1 LAST);
        if (kind != KEPT && kind != 0)
            visit_second(ONLY);
    } else if (!is("none") && !is("read") && !is("allocation") && !is("yywrap")) {
        scan(moment, 0 LAST);
        change_input(ONLY);
    }
    scan(-1, 1 LAST);
    allocations_left = 0;
    yylex_destroy(ONLY);
    fclose(first);
    fclose(second);
}

int main(void)
{
    for (int moment; scanf("%19s %d %d %19s %19s", event, &moment, &read_size, first_name,
                           second_name) == 5; puts("#")) {
#ifdef IS_REENTRANT
        yyscan_t yyscanner;
        yylex_init(&yyscanner);
#endif
        run(moment LAST);
    }
}
