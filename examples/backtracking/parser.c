/* A recursive-descent parser that prints each statement of its input in postfix order.
 *
 *     statement   expression ";"
 *     expression  "(" names ")" "=>" expression  |  operand (operator operand)*
 *     operand     (NAME | NUMBER | "(" expression ")") call*
 *     call        ["<" names ">"] "(" [expression ("," expression)*] ")"
 *
 * No fixed number of tokens tells whether a "(" or a "<" starts a list of names. So the parser
 * tries the list first, and goes back to a mark if that fails.
 */
#include "scanner.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { LARGEST_INPUT = 1 << 20, DEEPEST_NESTING = 200 };

struct token {
    int kind;
    const char *text;
    int length;
    size_t offset;
};

struct parser {
    struct yyspan span;
    struct token next; /* scanned, but not yet taken */
    int depth;
};

static _Noreturn void fail(struct parser *parser, const char *message)
{
    struct yy_location place = yyspan_locate(&parser->span, parser->next.offset, 0);
    putchar('\n');
    fflush(stdout);
    fprintf(stderr, "%d:%d: error: %s, at %s\n", place.first_line, place.first_column, message,
            yy_kind_label(parser->next.kind));
    exit(EXIT_FAILURE);
}

static struct token take(struct parser *parser)
{
    struct token taken = parser->next;
    int kind = yyspan_next(&parser->span);
    parser->next = (struct token){kind, parser->span.text, (int)parser->span.length,
                                  yyspan_offset(&parser->span)};
    return taken;
}

static bool take_if(struct parser *parser, int kind)
{
    if (parser->next.kind != kind)
        return false;
    take(parser);
    return true;
}

static void expect(struct parser *parser, int kind, const char *message)
{
    if (!take_if(parser, kind))
        fail(parser, message);
}

static bool take_names(struct parser *parser)
{
    do {
        if (!take_if(parser, NAME))
            return false;
    } while (take_if(parser, ','));
    return true;
}

/* Takes names in brackets if `follower` comes after them, and gives their text. Otherwise it takes
 * nothing. The mark lies behind the token that is already scanned, so that token is kept too. */
static bool try_names(struct parser *parser, int open, int close, int follower, struct token *names)
{
    struct token first = parser->next;
    struct yymark mark;
    yyspan_save(&parser->span, &mark);

    if (take_if(parser, open) && take_names(parser) && parser->next.kind == close) {
        *names = first;
        names->length = (int)(take(parser).text + 1 - first.text);
        if (parser->next.kind == follower)
            return true;
    }
    yyspan_restore(&parser->span, &mark);
    parser->next = first;
    return false;
}

static void print(const char *prefix, struct token token)
{
    printf("%s%.*s ", prefix, token.length, token.text);
}

static void parse_expression(struct parser *parser);

static void parse_calls(struct parser *parser)
{
    for (;;) {
        struct token types;
        if (try_names(parser, '<', '>', '(', &types))
            print("types", types);
        if (!take_if(parser, '('))
            return;

        int count = 0;
        for (; !take_if(parser, ')'); count++) {
            if (count > 0)
                expect(parser, ',', "expected ',' or ')'");
            parse_expression(parser);
        }
        printf("call(%d) ", count);
    }
}

static void parse_operand(struct parser *parser)
{
    if (parser->next.kind == NAME || parser->next.kind == NUMBER) {
        print("", take(parser));
    } else {
        expect(parser, '(', "expected a name, a number or '('");
        parse_expression(parser);
        expect(parser, ')', "expected ')'");
    }
    parse_calls(parser);
}

/* It is 0 for a token that is no operator. */
static int precedence_of(int kind)
{
    if (kind == '*' || kind == '/')
        return 3;
    if (kind == '+' || kind == '-')
        return 2;
    return kind == '<' || kind == '>';
}

static void parse_operators(struct parser *parser, int lowest_precedence)
{
    parse_operand(parser);
    while (precedence_of(parser->next.kind) >= lowest_precedence) {
        struct token sign = take(parser);
        parse_operators(parser, precedence_of(sign.kind) + 1);
        print("", sign);
    }
}

static void parse_expression(struct parser *parser)
{
    struct token parameters;
    if (++parser->depth > DEEPEST_NESTING)
        fail(parser, "the expression is nested too deeply");
    if (try_names(parser, '(', ')', ARROW, &parameters)) {
        take(parser);
        parse_expression(parser);
        print("function", parameters);
    } else {
        parse_operators(parser, 1);
    }
    parser->depth--;
}

int main(void)
{
    static char text[LARGEST_INPUT];
    size_t size = fread(text, 1, sizeof text, stdin);
    if (!feof(stdin)) {
        fputs("error: the input cannot be read, or is too long\n", stderr);
        return EXIT_FAILURE;
    }

    struct parser parser = {.depth = 0};
    yyspan_init(&parser.span, text, size);
    take(&parser);
    while (parser.next.kind != 0) {
        parse_expression(&parser);
        expect(&parser, ';', "expected an operator or ';'");
        puts(";");
    }
    return EXIT_SUCCESS;
}
