%top{
#include "p.h"
}
%option span yycolumn
%{
#include <stdio.h>
#include <string.h>
%}
%%
[0-9]+  return NUMBER;
[+;]    return yytext[0];
[ \n]+  ;
%%
/* Reads three bytes at a time, and pushes each token as soon as it is complete. */
int main(void)
{
    static struct yyspan span;
    char piece[64];
    size_t size = 0;
    yypstate *parser = yypstate_new();
    int status = YYPUSH_MORE;
    yyspan_init_pieces(&span);
    while (status == YYPUSH_MORE) {
        int kind = yyspan_next(&span);
        if (kind == YYSPAN_MORE) {
            size_t pending = yyspan_pending(&span);
            memmove(piece, piece + size - pending, pending);
            size = pending + fread(piece + pending, 1, 3, stdin);
            yyspan_feed(&span, piece, size, size == pending);
            continue;
        }
        struct yy_location at = yyspan_location(&span);
        YYLTYPE place = {at.first_line, at.first_column, at.last_line, at.last_column};
        YYSTYPE value = 0;
        for (size_t i = 0; kind == NUMBER && i < span.length; i++)
            value = 10 * value + (span.text[i] - '0');
        status = yypush_parse(parser, kind == YYSPAN_UNMATCHED ? YYUNDEF : kind, &value, &place);
    }
    yypstate_delete(parser);
    return status;
}
