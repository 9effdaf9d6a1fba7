/* What the actions of a random spec call. model.py prints the same records. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_RULE = 98, USER_ACTION = 99 };

/* One run of the scanner: its input, how that gets to the scanner, and the dice. */
static struct {
    char *text;
    size_t size;
    char way;
    int chunk, buffer_size;
    unsigned dice, rolls, odds;
} run;

static inline int pick(int count)
{
    run.dice = run.dice * 1103515245u + 12345u;
    return (int)((run.dice >> 8) % (unsigned)count);
}

/* A third of the time, actions leave the scanner in peace for long. */
static inline int now_and_then(void)
{
    return ++run.rolls / 500 % 3 != 1 && pick((int)run.odds) == 0;
}

static inline void note(int value)
{
    printf("%d;", value);
}

static void show_text(const char *text, size_t length)
{
    fputs(" <", stdout);
    fwrite(text, 1, length, stdout);
    fputs(">;", stdout);
#ifndef IS_SPAN
    if (text[length] != '\0')
        fputs("yytext has no terminator;", stdout);
#endif
}

#ifdef HAS_COLUMNS
#define SHOW_PLACE                                                                      \
    printf(" %d %d %d %d %d", yylineno, yylocation.first_line, yylocation.first_column, \
           yylocation.last_line, yylocation.last_column)
#elif defined HAS_LINES
#define SHOW_PLACE printf(" %d", yylineno)
#else
#define SHOW_PLACE (void)0
#endif
#define SHOW(kind) (printf("%d %d", kind, (int)yyleng), SHOW_PLACE, show_text(yytext, yyleng))
#define SHOW_CAPTURE(capture)                                                                   \
    ((capture).text ? printf("(%d %d);", (int)((capture).text - yytext), (int)(capture).length) \
                    : printf("();"))

#ifdef HAS_USER_ACTION
#define YY_USER_ACTION SHOW(USER_ACTION);
#endif

#ifndef IS_SPAN
#define ECHO SHOW(DEFAULT_RULE)
#define READ_SIZE(most) ((int)(most) < run.chunk ? (int)(most) : run.chunk)

#ifdef IS_REENTRANT
#define SCANNER yyscanner
#define AND_SCANNER , yyscanner
#define SCANNER_PARAMETER yyscan_t yyscanner
#define DECLARE_GUTS struct yyguts_t *yyg = (struct yyguts_t *)yyscanner
#else
#define SCANNER
#define AND_SCANNER
#define SCANNER_PARAMETER void
#define DECLARE_GUTS (void)0
#endif

#ifdef IS_CLASS
#define MEMBER(name) Scanner::name
struct Scanner : yyFlexLexer {
    int yylex() override;
    int LexerInput(char *text, int most) override
    {
        return yyFlexLexer::LexerInput(text, READ_SIZE(most));
    }
    YY_BUFFER_STATE open_buffer(const char *text, size_t size);
    void include(), swap(), scan_all();
    int next_buffer();
};
#else
#define MEMBER(name) name
void include(SCANNER_PARAMETER), swap(SCANNER_PARAMETER);
int next_buffer(SCANNER_PARAMETER);
#ifdef HAS_OWN_INPUT
#define YY_INPUT(text, result, most) ((result) = (int)fread(text, 1, READ_SIZE(most), yyin))
#endif
#endif
#endif
