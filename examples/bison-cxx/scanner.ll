/* The calculator's tokens. yycolumn keeps each token's place in yylocation, which turns into a
 * yy::location wherever one is wanted. */
%option reentrant yycolumn nodefault noinput nounput noyywrap

%top{
#include "parser.hh"
}

%{
#include <cstdlib>

using yy::parser;
%}

%%

[0-9]+("."[0-9]+)?      return parser::make_NUMBER(std::strtod(yytext, nullptr), yylocation);
[A-Za-z_][A-Za-z0-9_]*  return parser::make_NAME(yytext, yylocation);
"+"                     return parser::make_PLUS(yylocation);
"-"                     return parser::make_MINUS(yylocation);
"*"                     return parser::make_TIMES(yylocation);
"/"                     return parser::make_DIVIDE(yylocation);
"="                     return parser::make_EQUALS(yylocation);
"("                     return parser::make_OPEN(yylocation);
")"                     return parser::make_CLOSE(yylocation);
\n                      return parser::make_NEWLINE(yylocation);
[ \t\r]+|"#".*          ;
.                       throw parser::syntax_error(yylocation, "stray character");
<<EOF>>                 return parser::make_YYEOF(yylocation);
