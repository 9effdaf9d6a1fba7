/* C's preprocessing tokens, as Clang's lexer cuts them, with each name interned. */
%option span token-prefix="T_"

CHARACTER  (L|u|U)?'([^'\\\n]|\\(.|\n))*
STRING     (L|u|U|u8)?\"([^"\\\n]|\\(.|\n))*

%%

([[:space:]]|\\\r?\n)+|"/*"{..}"*/"|"//"(.|\\\r?\n)*  ;

auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto|if  |
inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch|typedef |
union|unsigned|void|volatile|while  => keywords

[[:alpha:]_$][[:alnum:]_$]*          => NAME
\.?[0-9]([[:alnum:]_.]|[eEpP][-+])*  => NUMBER
{CHARACTER}'                         => CHARACTER
{STRING}\"                           => STRING
{CHARACTER}|{STRING}                 => UNFINISHED
"..."                                => ELLIPSIS
">>="                                => SHIFT_RIGHT_ASSIGN
"<<="                                => SHIFT_LEFT_ASSIGN
"+="                                 => ADD_ASSIGN
"-="                                 => SUBTRACT_ASSIGN
"*="                                 => MULTIPLY_ASSIGN
"/="                                 => DIVIDE_ASSIGN
"%="                                 => REMAINDER_ASSIGN
"&="                                 => AND_ASSIGN
"^="                                 => XOR_ASSIGN
"|="                                 => OR_ASSIGN
">>"                                 => SHIFT_RIGHT
"<<"                                 => SHIFT_LEFT
"++"                                 => INCREMENT
"--"                                 => DECREMENT
"->"                                 => ARROW
"&&"                                 => AND
"||"                                 => OR
"<="                                 => AT_MOST
">="                                 => AT_LEAST
"=="                                 => EQUAL
"!="                                 => NOT_EQUAL
"##"                                 => PASTE
.                                    return (unsigned char)yytext[0];

%%

#include "race.h"
#include "symbols.h" /* from examples/lua */

/* The checksum adds up where each token ends, and each name's symbol times its end. */
struct tally scan_all(const char *path, char *text, size_t size)
{
    struct tally tally = {0, 0};
    struct symbols symbols = {0};
    struct yytoken tokens[BATCH_SIZE];
    uint16_t names[BATCH_SIZE];
    uint32_t found[BATCH_SIZE];
    struct yyspan span;
    (void)path;
    yyspan_init(&span, text, size);
    for (size_t filled; (filled = yyspan_fill(&span, tokens, BATCH_SIZE)) != 0;) {
        size_t name_count = 0;
        for (size_t i = 0; i < filled; i++) {
            names[name_count] = (uint16_t)i;
            name_count += tokens[i].kind == T_NAME;
            tally.checksum += tokens[i].offset + tokens[i].length;
        }
        intern_batch(&symbols, tokens, text + tokens[0].offset, names, name_count, found);
        for (size_t i = 0; i < name_count; i++)
            tally.checksum += (uint64_t)found[i] * (tokens[names[i]].offset + tokens[names[i]].length);
        tally.tokens += filled;
    }
    free_symbols(&symbols);
    return tally;
}
