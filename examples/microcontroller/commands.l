/* The command language of a small device. A span needs no heap and no operating system, and reads
 * its text where it lies. */

%top{
enum kind { SET = 1, GET, NAME, NUMBER, STRING, OPERATOR, END_OF_COMMAND };
}

%option span

%%

set                             return SET;
get                             return GET;
[A-Za-z_][A-Za-z0-9_]*          return NAME;
-?[0-9]+|0x[0-9A-Fa-f]+         return NUMBER;
\"[^"\r\n]*\"                   return STRING;
[=,.]|"+="|"-="                 return OPERATOR;
;|\r?\n                         return END_OF_COMMAND;
[ \t]+|#[^\r\n]*                ;
