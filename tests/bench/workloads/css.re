/* The re2c twin of css.l, in re2c's fastest mode: NUL ends the input, no bounds checks. */
#include "re2c_driver.h"

int yylex(void)
{
    const unsigned char *YYCURSOR = cursor, *YYMARKER, *start;
skip:
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    escape = [\\] [^\x00\n];
    first  = [A-Za-z_\x80-\xff] | escape;
    part   = [A-Za-z0-9_\x80-\xff-] | escape;
    name   = ("--" | "-"? first) part*;
    number = [+-]? ([0-9]+ | [0-9]* "." [0-9]+) ([eE] [+-]? [0-9]+)?;
    string = ["] ([^\x00"\\\n] | [\\] [^\x00])* ["] | ['] ([^\x00'\\\n] | [\\] [^\x00])* ['];

    [ \t\r\n\f]+                                  { goto skip; }
    "/*" ([^\x00*] | "*"+ [^\x00*/])* "*"+ "/"    { goto skip; }
    'url(' [^\x00"'() \t\r\n]* ")"                { TOKEN(T1); }
    name "("                                      { TOKEN(T2); }
    name                                          { TOKEN(T3); }
    "@" name                                      { TOKEN(T4); }
    "#" part+                                     { TOKEN(T5); }
    string                                        { TOKEN(T6); }
    number                                        { TOKEN(T7); }
    number "%"                                    { TOKEN(T8); }
    number name                                   { TOKEN(T9); }
    "!" [ \t]* 'important'                        { TOKEN(T10); }
    [~|^$*] "="                                   { TOKEN(T11); }
    ":"                                           { TOKEN(T12); }
    ";"                                           { TOKEN(T13); }
    ","                                           { TOKEN(T14); }
    "("                                           { TOKEN(T15); }
    ")"                                           { TOKEN(T16); }
    "["                                           { TOKEN(T17); }
    "]"                                           { TOKEN(T18); }
    "{"                                           { TOKEN(T19); }
    "}"                                           { TOKEN(T20); }
    *                                             { TOKEN(T21); }
    "\x00"                                        { return 0; }
    */
}
