/* The re2c twin of html.l, in re2c's fastest mode: NUL ends the input, no bounds checks. */
#include "re2c_driver.h"

static int in_tag;

int yylex(void)
{
    const unsigned char *YYCURSOR = cursor, *YYMARKER, *start;
    if (in_tag)
        goto tag;
content:
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    name = [A-Za-z_:] [A-Za-z0-9_:.-]*;

    [^\x00<&]+                             { TOKEN(T1); }
    "&" name ";"                           { TOKEN(T2); }
    "&#" ([0-9]+ | "x" [0-9a-fA-F]+) ";"   { TOKEN(T3); }
    "<" name                               { in_tag = 1; TOKEN(T4); }
    "</" name                              { in_tag = 1; TOKEN(T5); }
    "<!" [A-Za-z] [^\x00>]* ">"            { TOKEN(T6); }
    "<?" [^\x00>]* ">"                     { TOKEN(T7); }
    "<!--"                                 { goto comment; }
    *                                      { TOKEN(T8); }
    "\x00"                                 { return 0; }
    */
tag:
    start = YYCURSOR;
    /*!re2c
    [ \t\r\n]+                             { goto tag; }
    name                                   { TOKEN(T9); }
    "="                                    { TOKEN(T10); }
    ["] [^\x00"]* ["] | ['] [^\x00']* [']  { TOKEN(T11); }
    ">"                                    { in_tag = 0; TOKEN(T12); }
    "/>"                                   { in_tag = 0; TOKEN(T13); }
    *                                      { TOKEN(T8); }
    "\x00"                                 { in_tag = 0; return 0; }
    */
comment:
    /*!re2c
    "-->"                                  { goto content; }
    [^\x00-]+ | "-"                        { goto comment; }
    "\x00"                                 { return 0; }
    */
}
