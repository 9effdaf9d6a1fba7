/* Compiles a toy program to stack-machine code, and runs it. */
#include "compiler.h"
#include "parser.h"
#include "scanner.h"

#include <stdio.h>
#include <stdlib.h>

/* An error ends the program, so this returns only with complete code. */
static void compile(struct compiler *compiler, const char *path)
{
    struct place place = {path, 1, 1};
    yyscan_t scanner;
    FILE *file = fopen(path, "r");

    if (!file || yylex_init_extra(&place, &scanner) != 0) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    yyset_in(file, scanner);
    yyparse(scanner, compiler);
    yylex_destroy(scanner);
    fclose(file);
}

int main(int argc, char **argv)
{
    static struct compiler compiler; /* too big for some stacks */

    if (argc != 2) {
        fprintf(stderr, "usage: %s PROGRAM.toy\n", argv[0]);
        return EXIT_FAILURE;
    }
    compile(&compiler, argv[1]);
    run(compiler.code);
    return EXIT_SUCCESS;
}
