/* Picks the fields out of a web server's log, in the Common Log Format.
 *
 * (?<name>...) marks a part of a pattern, and yycapture(name) gives that part to the action. The
 * scanner notes the places as it goes, so the line is read only once.
 */

%{
#include <stdio.h>

/* A capture is a slice of the token: it has a length, and no NUL after it. Its text is NULL if the
 * group took no part in the match. */
static void print_field(const char *label, const char *text, size_t length)
{
    if (text)
        printf("%s=%.*s ", label, (int)length, text);
}
%}

%option noyywrap noinput nounput yylineno

WORD        [^ \n]+
TIME        \[[^\]\n]+\]
TARGET      (?<path>[^ ?\n]+)(\?(?<query>[^ \n]*))?
REQUEST     \"(?<method>[A-Z]+)" "{TARGET}" HTTP/"[0-9.]+\"
RESPONSE    (?<status>[0-9]{3})" "([0-9]+|"-")

%%

(?<host>{WORD})" "{WORD}" "{WORD}" "{TIME}" "{REQUEST}" "{RESPONSE} {
    print_field("host", yycapture(host).text, yycapture(host).length);
    print_field("method", yycapture(method).text, yycapture(method).length);
    print_field("path", yycapture(path).text, yycapture(path).length);
    print_field("query", yycapture(query).text, yycapture(query).length);
    printf("status=%.*s\n", (int)yycapture(status).length, yycapture(status).text);
}

    /* This matches every line too, but on a tie the earlier rule wins. */
.+          printf("line %d is not a log entry\n", yylineno);
\n          ;

%%

int main(void)
{
    return yylex();
}
