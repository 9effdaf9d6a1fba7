/* The toy language's grammar. Its actions write stack-machine code as it is parsed. */

%require "3.6"
%expect 0
%define api.pure full
%define api.value.type union
%define api.token.prefix {TOKEN_}
%define parse.error detailed
%define parse.lac full

%locations
%define api.location.type {struct place}

%param {struct yyspan *span}
%parse-param {struct compiler *compiler}

%code requires {
#include "compiler.h"

struct yyspan;
}

%code {
#include "scanner.h"

static void yyerror(const struct place *place, struct yyspan *span, struct compiler *compiler,
                    const char *message)
{
    (void)span;
    (void)compiler;
    fail_at(*place, "%s", message);
}
}

%token <int64_t> NUMBER "number"
%token <struct name> NAME "name"
%token FUNCTION "function" LET "let" IF "if" ELSE "else" WHILE "while" RETURN "return" PRINT "print"
%token EQUAL "==" NOT_EQUAL "!=" LESS_EQUAL "<=" GREATER_EQUAL ">="

%type <int> arguments some_arguments condition

%nonassoc "==" "!=" '<' "<=" '>' ">="
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION

%%

/* The code begins with a jump over the functions, to a call of main. */
program
    : <int>{ $$ = emit(compiler, OP_JUMP, 0, @$); }[start] functions YYEOF[end]
        {
            land_jump(compiler, $start);
            emit_call(compiler, (struct name){"main"}, 0, @end);
            emit(compiler, OP_HALT, 0, @end);
        }
    ;

functions: %empty | functions function;

function
    : "function" NAME '(' parameters ')' { begin_function(compiler, $NAME, @NAME); }
      block                              { end_function(compiler, @NAME); }
    ;

parameters: %empty | some_parameters;
some_parameters: parameter | some_parameters ',' parameter;
parameter: NAME { declare_variable(compiler, $NAME, @NAME); };

block
    : '{' <int>{ $$ = compiler->variable_count; }[outer] statements '}'
        { end_scope(compiler, $outer, @$); }
    ;

statements: %empty | statements statement;

/* The value of a `let` stays on the stack, where it is the new variable's slot. */
statement
    : "let" NAME '=' expression ';' { declare_variable(compiler, $NAME, @NAME); }
    | NAME '=' expression ';'       { emit_access(compiler, OP_STORE, $NAME, @NAME); }
    | "print" expression ';'        { emit(compiler, OP_PRINT, 0, @1); }
    | "return" expression ';'       { emit(compiler, OP_RETURN, 0, @1); }
    | call ';'                      { emit(compiler, OP_DROP, 1, @1); }
    | choice
    | loop
    ;

choice
    : "if" condition block { land_jump(compiler, $condition); }
    | "if" condition block "else"
        <int>{
            $$ = emit(compiler, OP_JUMP, 0, @1);
            land_jump(compiler, $condition);
        }[skip]
      alternative { land_jump(compiler, $skip); }
    ;

alternative: block | choice;

loop
    : "while" <int>{ $$ = compiler->code_size; }[top] condition block
        {
            emit(compiler, OP_JUMP, $top, @1);
            land_jump(compiler, $condition);
        }
    ;

/* Its value is the address of the jump that is taken when it is false. */
condition: expression { $$ = emit(compiler, OP_JUMP_IF_FALSE, 0, @1); };

expression
    : NUMBER                        { emit(compiler, OP_PUSH, $1, @1); }
    | NAME                          { emit_access(compiler, OP_LOAD, $NAME, @NAME); }
    | call
    | '(' expression ')'
    | expression '+' expression     { emit(compiler, OP_ADD, 0, @2); }
    | expression '-' expression     { emit(compiler, OP_SUBTRACT, 0, @2); }
    | expression '*' expression     { emit(compiler, OP_MULTIPLY, 0, @2); }
    | expression '/' expression     { emit(compiler, OP_DIVIDE, 0, @2); }
    | expression '%' expression     { emit(compiler, OP_REMAINDER, 0, @2); }
    | expression "==" expression    { emit(compiler, OP_EQUAL, 0, @2); }
    | expression "!=" expression    { emit(compiler, OP_NOT_EQUAL, 0, @2); }
    | expression '<' expression     { emit(compiler, OP_LESS, 0, @2); }
    | expression "<=" expression    { emit(compiler, OP_LESS_EQUAL, 0, @2); }
    | expression '>' expression     { emit(compiler, OP_GREATER, 0, @2); }
    | expression ">=" expression    { emit(compiler, OP_GREATER_EQUAL, 0, @2); }
    | '-' expression %prec NEGATION
        {
            emit(compiler, OP_PUSH, -1, @1);
            emit(compiler, OP_MULTIPLY, 0, @1);
        }
    ;

call: NAME '(' arguments ')' { emit_call(compiler, $NAME, $arguments, @NAME); };

/* Their value is how many there are. */
arguments: %empty { $$ = 0; } | some_arguments;
some_arguments: expression { $$ = 1; } | some_arguments ',' expression { $$ = $1 + 1; };
