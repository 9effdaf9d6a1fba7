/* endless HEAD UNIT COUNT: scans HEAD and then COUNT times UNIT, which no file has to hold. Prints
 * the tokens, the last line number, the largest allocation and the fatal error. */
%option noyywrap yylineno noyyalloc noyyrealloc
%{
#include <setjmp.h>

static const char *head, *unit, *error = "none";
static unsigned long long offset, size, tokens;
static size_t unit_length, largest;
static char units[1 << 14];
static jmp_buf on_error;

static int produce(char *bytes, size_t most)
{
    if (*head) {
        *bytes = *head++;
        return 1;
    }
    most = most < size - offset ? most : (size_t)(size - offset);
    memcpy(bytes, units + offset % unit_length, most);
    offset += most;
    return (int)most;
}

#define YY_INPUT(bytes, count, most) ((count) = produce(bytes, (size_t)(most)))
#define YY_FATAL_ERROR(message) (error = (message), longjmp(on_error, 1))
%}
%%
[a-z]+          tokens++;
\n+             tokens++;
" "+            ;
"#"             { while (input() != 0) continue; tokens++; }
%%
void *yyrealloc(void *memory, size_t length)
{
    largest = length > largest ? length : largest;
    return realloc(memory, length);
}

void *yyalloc(size_t length)
{
    return yyrealloc(NULL, length);
}

int main(int count, char **arguments)
{
    if (count != 4)
        return EXIT_FAILURE;
    head = arguments[1];
    unit = arguments[2];
    unit_length = strlen(unit);
    size = strtoull(arguments[3], NULL, 10) * unit_length;
    for (size_t i = 0; i < sizeof units; i++)
        units[i] = unit[i % unit_length];
    if (setjmp(on_error) == 0)
        yylex();
    printf("%llu %d %zu %s", tokens, yylineno, largest, error);
    return yylex_destroy();
}
