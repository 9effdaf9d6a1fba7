/* The user code of a random program: `./program SEED` prints the log of one run. With a further
 * argument it prints each byte at once, so that a crash loses none. */
#if WITH_REENTRANT
static yyscan_t yyscanner;
#define yyg ((struct yyguts_t *)yyscanner)
#define SCANNER yyscanner
#define AND_SCANNER , yyscanner
#define SCANNER_PARAMETER yyscan_t yyscanner
#else
#define SCANNER
#define AND_SCANNER
#define SCANNER_PARAMETER void
#endif

#include "texts.h"

#include "buffers.h"

static char taken[8000];

/* Calls input() up to so often. Returns the number of bytes, or 0 at the end of a text. */
unsigned MEMBER(take_bytes)(unsigned most)
{
    unsigned count = 0, first_wraps = wraps;
    int byte;
    is_in_input = is_text_stale = 1;
    do {
        byte = input(SCANNER);
        printf("input %d\n", byte);
        taken[count++] = (char)byte;
    } while (count < most && byte > 0 && byte != LAST_BYTE);
    is_in_input = 0;
    if (byte <= 0 || byte == LAST_BYTE || wraps != first_wraps)
        return 0;
    log_text("after input", yytext, yyleng);
    return count;
}

static unsigned run_length(void)
{
    return 1 + below(below(3) ? 3 : below(3) ? 200 : 6000);
}

void MEMBER(take_input)(void)
{
    unsigned count = take_bytes(run_length());
    if (!WITH_UNPUT || count == 0)
        return;
    if (count <= 3 && below(3)) {
        /* The cursor ends where it was, before other text. */
        puts("replace them");
        while (count-- > 0)
            unput(taken[count] == '1' ? 'a' : '1');
    } else if (below(2)) {
        puts("unput it");
        unput(taken[count - 1]);
    }
}

/* In a calm run, the lanes have tokens queued. The cursor may end among their old places. */
void MEMBER(take_input_through_refill)(void)
{
    if (!is_text_stale && !is_after_more && !is_in_memory())
        take_bytes(sizeof taken / 2 + below(sizeof taken / 2));
}

/* flex's input() leaves a NUL for each byte, and munch's keeps them for yyless and yymore. So under
 * flex, these two put the bytes back themselves. */
void MEMBER(take_input_and_less)(void)
{
    unsigned count = take_bytes(run_length());
    if (count == 0)
        return;
    while (BY_FLEX && count-- > 0)
        unput(taken[count]);
    int kept = (int)below((size_t)yyleng + 1);
    yyless(kept);
    log_text("yyless after input", yytext, yyleng);
}

int MEMBER(take_input_for_more)(void)
{
    unsigned count = take_bytes(1 + below(20));
    if (BY_FLEX)
        memcpy(yytext + yyleng, taken, count);
    return count > 0;
}

void MEMBER(push_back)(void)
{
    for (unsigned count = 1 + below(3); count > 0; count--) {
        char byte = "ab1 =\n"[below(6)];
        printf("unput %d\n", byte);
        unput(byte);
    }
    if (WITH_ARRAY)
        log_text("after unput", yytext, yyleng);
    is_text_stale = 1;
}

void MEMBER(log_state)(void)
{
    printf("condition %d, line %d, hooks %lu %lu", YY_START, yylineno, user_actions, breaks);
    if (WITH_ANCHOR)
        printf(", line start %d", YY_AT_BOL());
#if WITH_CLASS
    if (shows_reading())
        printf(", read %ld", (long)yyin.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
#else
    if (!is_in_memory() && shows_reading())
        printf(", feof %d", feof(yyin) != 0);
#endif
    putchar('\n');
}

/* Takes a token in a condition that the lanes did not foresee, changes it, and scans it again in
 * the condition that they did. */
void MEMBER(scan_changed_token_again)(void)
{
    int condition = YY_START;
    BEGIN((condition + 2) % CONDITION_COUNT);
    int kind = yylex(SCANNER);
    printf("token %d in another condition\n", kind);
    if (kind == 0 || kind == LAST_TOKEN || is_text_stale || is_after_more || yytext[0] == '\n')
        return;
    yytext[0] = yytext[0] == '1' ? 'a' : '1';
    BEGIN(condition);
    yyless(0);
}

void MEMBER(act_as_caller)(void)
{
    unsigned way = below(9);
    int has_token = !is_text_stale && !is_after_more;
    if (way == 0 && WITH_INPUT && has_token) {
        take_input();
    } else if (way == 1 && WITH_UNPUT && has_token) {
        push_back();
    } else if (way == 2 && WITH_LESS && !WITH_ARRAY && has_token) {
        int kept = (int)below((size_t)yyleng + 1);
        yyless(kept);
        log_text("caller's yyless", yytext, yyleng);
    } else if (way == 3 && WITH_BUFFERS) {
        change_buffers();
        log_state();
    } else if (way == 4 && !is_in_memory() && shows_reading()) {
#if WITH_CLASS
        printf("caller reads %d\n", yyin.rdbuf()->sbumpc());
#else
        printf("caller reads %d\n", getc(yyin));
#endif
    } else if (way == 5) {
        BEGIN(below(4) ? INITIAL : (int)below(CONDITION_COUNT));
    } else if (way == 6 && WITH_EDIT && has_token && yyleng > 0 && yytext[0] != '\n') {
        puts("caller edits");
        yytext[0] = 'b';
    } else if (way == 7 && WITH_INPUT && WITH_LESS && !WITH_ARRAY && has_token) {
        take_input_and_less();
    } else if (way == 8 && WITH_LESS && !WITH_ARRAY && has_token) {
        scan_changed_token_again();
    }
}

void MEMBER(scan_all)(void)
{
    open_buffer(0);
    do {
        for (int kind; (kind = yylex(SCANNER)) != 0; is_text_stale = 0) {
            printf("token %d, ", kind);
            if (!is_text_stale)
                log_text("text", yytext, yyleng);
            log_state();
            if (kind != LAST_TOKEN && takes_chance())
                act_as_caller();
            else if (WITH_INPUT && kind != LAST_TOKEN && calm >= 50 && below(200) == 0)
                take_input_through_refill();
        }
        if (WITH_END_TEXT && !is_after_more)
            printf("end, first byte %d\n", yytext[0]);
    } while (leave_ended_buffer());
}

int main(int count, char **arguments)
{
    static const unsigned calms[] = {2, 10, 50, 300, 2000}, pieces[] = {3, 100, 9000, 1000000};
    /* Only a scanner that hangs comes near this many seconds. */
    const struct rlimit patience = {20, 20};
    if (count < 2 || setrlimit(RLIMIT_CPU, &patience) != 0)
        return 2;
    if (count > 2)
        setbuf(stdout, NULL);
    random_state = strtoul(arguments[1], NULL, 10) * 0x9E3779B97F4A7C15u;
    calm = calms[below(COUNT_OF(calms))];
    longest_piece = pieces[below(COUNT_OF(pieces))];
    moves_left = 400;
#if WITH_CLASS
    Lexer().scan_all();
#else
#if WITH_REENTRANT
    yylex_init(&yyscanner);
#endif
    scan_all();
    yylex_destroy(SCANNER);
#endif
    puts("done");
    return 0;
}

#undef yyg
