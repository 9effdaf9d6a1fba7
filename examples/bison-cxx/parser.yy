/* A calculator with variables. A line with a mistake is reported, and the next one is read. */
%require "3.6"
%language "c++"
%locations
%define api.location.file none
%define api.token.constructor
%define api.value.type variant
%define parse.error detailed

%code requires {
#include <map>
#include <string>

typedef void *yyscan_t;

struct Calculator {
    std::map<std::string, double> variables;
    bool has_failed = false;
};
}

/* The scanner defines yylex with this signature, and the parser calls it. */
%code provides {
#define YY_DECL yy::parser::symbol_type yylex(yyscan_t yyscanner)
YY_DECL;
}

%param {yyscan_t scanner}
%parse-param {Calculator &calculator}

%token <double> NUMBER "number"
%token <std::string> NAME "name"
%token PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" EQUALS "=" OPEN "(" CLOSE ")" NEWLINE "end of line"
%nterm <double> expression

%left "+" "-"
%left "*" "/"
%precedence NEGATION

%%

lines
    : line
    | lines NEWLINE { yyerrok; } line
    ;

line
    : %empty
    | expression                     { std::cout << $1 << std::endl; }
    | NAME "=" expression            { calculator.variables[$1] = $3; }
    | error
    ;

expression
    : NUMBER
    | "(" expression ")"             { $$ = $2; }
    | "-" expression %prec NEGATION  { $$ = -$2; }
    | expression "+" expression      { $$ = $1 + $3; }
    | expression "-" expression      { $$ = $1 - $3; }
    | expression "*" expression      { $$ = $1 * $3; }
    | expression "/" expression {
        if ($3 == 0)
            throw syntax_error(@3, "division by zero");
        $$ = $1 / $3;
    }
    | NAME {
        auto found = calculator.variables.find($1);
        if (found == calculator.variables.end())
            throw syntax_error(@1, "no variable is named '" + $1 + "'");
        $$ = found->second;
    }
    ;

%%

void yy::parser::error(const location &place, const std::string &message)
{
    std::cerr << place << ": " << message << '\n';
    calculator.has_failed = true;
}
