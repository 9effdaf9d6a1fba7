/* The toy language's tokens.
 *
 * reentrant        The scanner's state is in a yyscan_t, not in globals.
 * bison-bridge     yylex takes yylval, a pointer to where the token's value goes.
 * bison-locations  It takes yylloc too, for the token's place.
 * extra-type       yyextra is the caller's own data: here, the place that the scanner has reached.
 */
%option reentrant bison-bridge bison-locations extra-type="struct place *"
%option 8bit nodefault noinput nounput noyywrap

/* This goes into scanner.h as well, whose declarations need Bison's types. */
%top{
#include "parser.h"
}

%{
#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Runs before every action. */
#define YY_USER_ACTION *yylloc = *yyextra; yyextra->column += (int)yyleng;

static int64_t to_number(const char *text, struct place place)
{
    errno = 0;
    int64_t number = strtoll(text, NULL, 10);
    if (errno == ERANGE)
        fail_at(place, "%s does not fit in 64 bits", text);
    return number;
}

/* yytext lasts only until the next token, so the name is copied. */
static struct name to_name(const char *text, struct place place)
{
    struct name name = {{0}};
    size_t length = strlen(text);
    if (length > MAX_NAME_LENGTH)
        fail_at(place, "a name may have at most %d characters", MAX_NAME_LENGTH);
    memcpy(name.text, text, length);
    return name;
}
%}

%%

[ \t\r]+|"#".*          ;
\n                      { yyextra->line++; yyextra->column = 1; }

    /* A keyword is also a name, and wins by coming first. "letter" is a name by being longer. */
"else"                  return TOKEN_ELSE;
"function"              return TOKEN_FUNCTION;
"if"                    return TOKEN_IF;
"let"                   return TOKEN_LET;
"print"                 return TOKEN_PRINT;
"return"                return TOKEN_RETURN;
"while"                 return TOKEN_WHILE;

[A-Za-z_][A-Za-z0-9_]*  { yylval->TOKEN_NAME = to_name(yytext, *yylloc); return TOKEN_NAME; }
[0-9]+                  { yylval->TOKEN_NUMBER = to_number(yytext, *yylloc); return TOKEN_NUMBER; }

"=="                    return TOKEN_EQUAL;
"!="                    return TOKEN_NOT_EQUAL;
"<="                    return TOKEN_LESS_EQUAL;
">="                    return TOKEN_GREATER_EQUAL;
[-+*/%<>=(){},;]        return yytext[0];

[[:graph:]]             fail_at(*yylloc, "stray '%s'", yytext);
.                       fail_at(*yylloc, "stray byte 0x%02X", (unsigned char)yytext[0]);
<<EOF>>                 { *yylloc = *yyextra; return TOKEN_YYEOF; }
