/* The toy language's tokens.
 *
 * reader           The scanner reads a file, and all its state is in a struct yyreader.
 * bison-locations  yylex takes yylval and yylloc, which point to the token's value and place.
 * yycolumn         The scanner fills in that place.
 * extern-tokens    Bison's header numbers the kinds, each with the token-prefix before its name.
 */
%option reader bison-locations yycolumn extern-tokens token-prefix="TOKEN_"

/* This goes into scanner.h as well, whose declarations need Bison's types. */
%top{
#include "parser.h"
}

%{
#include <string.h>

static int64_t to_number(const char *text, size_t length, struct place place)
{
    int64_t number = 0;
    for (size_t i = 0; i < length; i++) {
        if (number > (INT64_MAX - (text[i] - '0')) / 10)
            fail_at(place, "%.*s does not fit in 64 bits", (int)length, text);
        number = number * 10 + (text[i] - '0');
    }
    return number;
}

/* yytext lasts only until the next token, so the name is copied. */
static struct name to_name(const char *text, size_t length, struct place place)
{
    struct name name = {{0}};
    if (length > MAX_NAME_LENGTH)
        fail_at(place, "a name may have at most %d characters", MAX_NAME_LENGTH);
    memcpy(name.text, text, length);
    return name;
}
%}

%%

    /* A keyword is also a name, and wins by coming first. "letter" is a name by being longer. */
else|function|if|let|print|return|while  => keywords

[A-Za-z_][A-Za-z0-9_]*  => NAME { yylval->TOKEN_NAME = to_name(yytext, yyleng, *yylloc); }
[0-9]+                  => NUMBER { yylval->TOKEN_NUMBER = to_number(yytext, yyleng, *yylloc); }
"=="                    => EQUAL
"!="                    => NOT_EQUAL
"<="                    => LESS_EQUAL
">="                    => GREATER_EQUAL
[-+*/%<>=(){},;]        return yytext[0];
[ \t\r\n]+|"#".*        ;
.                       fail_at(*yylloc, "stray %s", yy_kind_label((unsigned char)yytext[0]));
