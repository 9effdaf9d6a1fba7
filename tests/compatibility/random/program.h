/* What the actions of a random program use. Its spec first defines each WITH_ word as 0 or 1.
 *
 * A run is a function of its seed and of what the scanner has shown it, and it logs all that it
 * sees. So the runs of two right scanners print the same log. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#ifndef BY_FLEX
#define BY_FLEX 0
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Ends each text in memory, and is a token of its own. It keeps input() from the end of a string,
 * where flex crashes. */
#define LAST_BYTE '~'
enum { LAST_TOKEN = 99 };

static uint64_t random_state;
static unsigned calm;       /* one chance in so many is taken */
static unsigned moves_left; /* ends a run that would push text back for ever */

static int is_text_stale; /* yytext may no longer be the token */
static int is_after_more; /* the token may have a prefix from yymore */
static unsigned long user_actions, breaks;

static unsigned below(size_t limit)
{
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)((random_state >> 33) % limit);
}

static int takes_chance(void)
{
    if (moves_left == 0 || below(calm) != 0)
        return 0;
    moves_left--;
    return 1;
}

static void log_text(const char *label, const char *text, int length)
{
    unsigned sum = 0;
    for (int i = 0; i <= length; i++)
        sum = sum * 31 + (unsigned char)text[i];
    printf("%s: length %d, sum %x, ", label, length, sum);
    for (int i = 0; i < length && i < 20; i++)
        putchar(text[i] >= ' ' ? text[i] : '^');
    putchar('\n');
}

static void give_up(const char *message)
{
    printf("fatal: %s\n", message);
    exit(0);
}
#define YY_FATAL_ERROR(message) give_up(message)

/* The same functions serve each interface: as members, or with the scanner in a global. */
#if WITH_CLASS
#include <sstream>
typedef std::istream stream;
#define MEMBER(name) Lexer::name
#define input yyinput
struct Lexer : yyFlexLexer {
    int yylex();
    int yywrap();
    int LexerInput(char *bytes, int size);
    void LexerOutput(const char *bytes, int size);
#else
typedef FILE stream;
#define MEMBER(name) name
#endif
    void open_buffer(int is_pushed);
    void close_buffer(void);
    void change_buffers(void);
    int leave_ended_buffer(void);
    int is_in_memory(void);
    int shows_reading(void);
    unsigned take_bytes(unsigned most);
    void take_input(void);
    void take_input_through_refill(void);
    void take_input_and_less(void);
    int take_input_for_more(void);
    void scan_changed_token_again(void);
    void push_back(void);
    void log_state(void);
    void act_as_caller(void);
    void scan_all(void);
#if WITH_CLASS
};
#endif

#if WITH_OWN_INPUT && !WITH_CLASS
static int read_piece(FILE *file, char *bytes, int size);
#define YY_INPUT(bytes, result, size) ((result) = read_piece(yyin, bytes, (int)(size)))
#endif
