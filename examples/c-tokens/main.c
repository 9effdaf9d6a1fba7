/* Prints the tokens of a C file, one a line: where it starts, its class and its text. */
#include "c11.h" /* written by munch: yylex, yytext, and the spec's enum c_token */

#include <stdio.h>
#include <stdlib.h>

static const char *class_of(int token)
{
    static const char *const names[C_FIRST_KEYWORD] = {
        [C_INVALID] = "invalid",
        [C_IDENTIFIER] = "identifier",
        [C_INTEGER_CONSTANT] = "integer",
        [C_FLOATING_CONSTANT] = "float",
        [C_CHARACTER_CONSTANT] = "character",
        [C_STRING_LITERAL] = "string",
        [C_DIRECTIVE] = "directive",
        [C_HEADER_NAME] = "header",
        [C_MESSAGE_WORD] = "message",
        [C_PREPROCESSING_NUMBER] = "number",
        [C_OTHER_CHARACTER] = "other",
    };

    if (token >= C_FIRST_PUNCTUATOR)
        return "punctuator";
    return token >= C_FIRST_KEYWORD ? "keyword" : names[token];
}

/* yylineno has already counted the newlines inside the token. */
static int first_line(void)
{
    int line = yylineno;
    for (int i = 0; i < (int)yyleng; i++)
        line -= yytext[i] == '\n';
    return line;
}

static void print_token(int token)
{
    printf("%5d  %-10s  ", first_line(), class_of(token));
    for (int i = 0; i < (int)yyleng; i++) {
        if (yytext[i] == '\n')
            fputs("\\n", stdout);
        else
            putchar(yytext[i]);
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    if (argc > 2) {
        fprintf(stderr, "usage: %s [FILE]\n", argv[0]);
        return EXIT_FAILURE;
    }
    yyin = argc == 2 ? fopen(argv[1], "rb") : stdin;
    if (!yyin) {
        perror(argv[1]);
        return EXIT_FAILURE;
    }

    for (int token = yylex(); token != C_END; token = yylex()) {
        if (token != C_END_OF_DIRECTIVE)
            print_token(token);
    }
    fclose(yyin);
    yylex_destroy();
    return EXIT_SUCCESS;
}
