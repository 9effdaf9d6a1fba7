/* Finds names and numbers in any script.
 *
 * With %option unicode, the spec and the input are UTF-8, and a dot or a class matches one code
 * point, however many bytes it has. yyleng still counts bytes.
 */

%{
#include <stdio.h>
%}

%option unicode noyywrap noinput nounput

/* Unicode's default identifier (UAX #31), with a leading underscore as in Python and Rust. */
IDENTIFIER          [\p{XID_Start}_]\p{XID_Continue}*

%%

    /* Caseless matching knows every script: this is also ΕΆΝ and Εάν. */
(?i:εάν)            printf("keyword     %s\n", yytext);
{IDENTIFIER}        printf("identifier  %s (%d bytes)\n", yytext, (int)yyleng);
\p{Nd}+             printf("number      %s\n", yytext);
\p{White_Space}+    ;
.                   printf("symbol      %s\n", yytext);

    /* A byte that is not part of valid UTF-8 matches nothing else, not even the dot. */
\p{Invalid}         printf("invalid     byte %02X\n", (unsigned char)yytext[0]);

%%

int main(void)
{
    return yylex();
}
