#include "js.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void next(struct jsspan *span)
{
    int kind = jsspan_next(span);
    if (kind > 0)
        printf("%c '%.*s' line %d in %d\n", kind, (int)span->length, span->text, jsspan_line(span),
               jsspan_condition(span));
    else
        printf("result %d\n", kind);
}

int main(void)
{
    const char *text = "a /=\n/\n#\n#b c d";
    struct jsspan *span = malloc(jsspan_size());
    int depth = 0;
    printf("%d %d %d, size %s\n", js_in_INITIAL, js_in_REGEX, js_in_TEMPLATE,
           jsspan_size() == sizeof *span ? "right" : "wrong");
    jsspan_init(span, text, strlen(text));
    next(span);
    next(span);
    jsspan_rescan(span);
    jsspan_rescan(span);
    jsspan_begin(span, js_in_REGEX);
    next(span);
    next(span);
    jsspan_rescan(span);
    jsspan_begin(span, js_in_INITIAL);
    next(span);
    next(span);
    printf("pop %d\n", jsspan_pop(span) == YYSPAN_STACK);
    next(span);
    while (jsspan_push(span, js_in_TEMPLATE) == 0)
        depth++;
    printf("depth %d, %d\n", depth, jsspan_push(span, js_in_REGEX) == YYSPAN_STACK);
    next(span);
    while (jsspan_pop(span) == 0)
        depth--;
    printf("depth %d in %d\n", depth, jsspan_condition(span));

    /* A match that waits for the next piece starts afresh in another condition. */
    jsspan_init_pieces(span);
    jsspan_feed(span, "ab", 2, 0);
    next(span);
    jsspan_begin(span, js_in_TEMPLATE);
    jsspan_feed(span, "ab c", 4, 1);
    next(span);
    free(span);
    return 0;
}
