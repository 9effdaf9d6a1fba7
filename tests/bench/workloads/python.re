/* The re2c twin of python.l, in re2c's fastest mode: NUL ends the input, no bounds checks. */
#include "re2c_driver.h"

static int depth;

int yylex(void)
{
    const unsigned char *YYCURSOR = cursor, *YYMARKER, *start;
skip:
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    name     = [A-Za-z_\x80-\xff] [A-Za-z0-9_\x80-\xff]*;
    digits   = [0-9] ("_"? [0-9])*;
    integer  = digits | '0x' ("_"? [0-9a-fA-F])+ | '0o' ("_"? [0-7])+ | '0b' ("_"? [01])+;
    exponent = [eE] [+-]? digits;
    float    = (digits "." digits? | "." digits) exponent? | digits exponent;
    prefix   = [rRuUbBfF] | [rR] [bBfF] | [bBfF] [rR];
    escape   = [\\] [^\x00];
    short    = ['] ([^\x00'\\\n] | escape)* ['] | ["] ([^\x00"\\\n] | escape)* ["];
    long     = [']{3} ([']{0,2} ([^\x00'\\] | escape))* [']{3}
             | ["]{3} (["]{0,2} ([^\x00"\\] | escape))* ["]{3};

    [ \t\f\r]+                    { goto skip; }
    "#" [^\x00\n]*                { goto skip; }
    "\\\n"                        { goto skip; }
    "\n" [ \t]*                   { if (depth == 0) TOKEN(T75); goto skip; }
    "False"                       { TOKEN(T1); }
    "None"                        { TOKEN(T2); }
    "True"                        { TOKEN(T3); }
    "and"                         { TOKEN(T4); }
    "as"                          { TOKEN(T5); }
    "assert"                      { TOKEN(T6); }
    "async"                       { TOKEN(T7); }
    "await"                       { TOKEN(T8); }
    "break"                       { TOKEN(T9); }
    "class"                       { TOKEN(T10); }
    "continue"                    { TOKEN(T11); }
    "def"                         { TOKEN(T12); }
    "del"                         { TOKEN(T13); }
    "elif"                        { TOKEN(T14); }
    "else"                        { TOKEN(T15); }
    "except"                      { TOKEN(T16); }
    "finally"                     { TOKEN(T17); }
    "for"                         { TOKEN(T18); }
    "from"                        { TOKEN(T19); }
    "global"                      { TOKEN(T20); }
    "if"                          { TOKEN(T21); }
    "import"                      { TOKEN(T22); }
    "in"                          { TOKEN(T23); }
    "is"                          { TOKEN(T24); }
    "lambda"                      { TOKEN(T25); }
    "nonlocal"                    { TOKEN(T26); }
    "not"                         { TOKEN(T27); }
    "or"                          { TOKEN(T28); }
    "pass"                        { TOKEN(T29); }
    "raise"                       { TOKEN(T30); }
    "return"                      { TOKEN(T31); }
    "try"                         { TOKEN(T32); }
    "while"                       { TOKEN(T33); }
    "with"                        { TOKEN(T34); }
    "yield"                       { TOKEN(T35); }
    name                          { TOKEN(T36); }
    integer                       { TOKEN(T37); }
    float [jJ]? | digits [jJ]     { TOKEN(T38); }
    prefix? (short | long)        { TOKEN(T39); }
    ([+*%/@&|^-] | "**" | "//" | "<<" | ">>") "="  { TOKEN(T40); }
    "**"                          { TOKEN(T41); }
    "//"                          { TOKEN(T42); }
    "<<"                          { TOKEN(T43); }
    ">>"                          { TOKEN(T44); }
    "<="                          { TOKEN(T45); }
    ">="                          { TOKEN(T46); }
    "=="                          { TOKEN(T47); }
    "!="                          { TOKEN(T48); }
    "->"                          { TOKEN(T49); }
    ":="                          { TOKEN(T50); }
    "..."                         { TOKEN(T51); }
    "+"                           { TOKEN(T52); }
    "-"                           { TOKEN(T53); }
    "*"                           { TOKEN(T54); }
    "/"                           { TOKEN(T55); }
    "%"                           { TOKEN(T56); }
    "@"                           { TOKEN(T57); }
    "&"                           { TOKEN(T58); }
    "|"                           { TOKEN(T59); }
    "^"                           { TOKEN(T60); }
    "~"                           { TOKEN(T61); }
    "<"                           { TOKEN(T62); }
    ">"                           { TOKEN(T63); }
    ","                           { TOKEN(T64); }
    ":"                           { TOKEN(T65); }
    ";"                           { TOKEN(T66); }
    "."                           { TOKEN(T67); }
    "="                           { TOKEN(T68); }
    "("                           { depth++; TOKEN(T69); }
    "["                           { depth++; TOKEN(T70); }
    "{"                           { depth++; TOKEN(T71); }
    ")"                           { depth--; TOKEN(T72); }
    "]"                           { depth--; TOKEN(T73); }
    "}"                           { depth--; TOKEN(T74); }
    *                             { TOKEN(T76); }
    "\x00"                        { depth = 0; return 0; }
    */
}
