/* The re2c twin of csv.l, in re2c's fastest mode: NUL ends the input, no bounds checks. */
#include "re2c_driver.h"

int yylex(void)
{
    const unsigned char *YYCURSOR = cursor, *YYMARKER, *start;
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    bare = [^,"\r\n\x00][^,\r\n\x00]*;
    open_quoted = ["]([^"\x00]|["]["])*;

    bare                      { TOKEN(T1); }
    open_quoted ["]           { TOKEN(T2); }
    ","                       { TOKEN(T3); }
    "\r\n"|"\r"|"\n"          { TOKEN(T4); }
    open_quoted (["] bare)?   { TOKEN(T5); }
    "\x00"  { return 0; }
    */
}
