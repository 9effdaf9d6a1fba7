// Runs the calculator on standard input.
#include "parser.hh"
#include "scanner.hh"

#include <cstdio>
#include <cstdlib>

int main()
{
    yyscan_t scanner;
    if (yylex_init(&scanner) != 0) {
        std::perror("calculator");
        return EXIT_FAILURE;
    }

    Calculator calculator;
    int status = yy::parser(scanner, calculator).parse();
    yylex_destroy(scanner);
    return status != 0 || calculator.has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
