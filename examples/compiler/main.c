/* Compiles a toy program to stack-machine code, and runs it. */
#include "compiler.h"
#include "parser.h"
#include "scanner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* An error ends the program, so this returns only with complete code. */
static void compile(struct compiler *compiler, const char *path)
{
    struct yyreader reader;
    source_path = path;
    if (yyreader_open(&reader, path) != 0) {
        fprintf(stderr, "%s: %s\n", path, strerror(reader.error));
        exit(EXIT_FAILURE);
    }
    yyparse(&reader.span, compiler);
    yyreader_close(&reader);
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
