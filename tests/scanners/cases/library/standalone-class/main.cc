#include "s.hh"
#include <iostream>
int main()
{
    conf::text::yyFlexLexer lexer(std::cin, std::cout);
    while (lexer.yylex())
        std::cout << lexer.YYText() << ' ';
}
