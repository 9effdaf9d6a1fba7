/* JSON (RFC 8259), strictly: no comments, no NaN, and only valid UTF-8 in strings. */

%top{
enum json_token {
    JSON_END,
    JSON_INVALID, /* a stray byte, or a string up to its first fault */

    JSON_STRING, JSON_NUMBER,
    JSON_TRUE, JSON_FALSE, JSON_NULL,
    JSON_LEFT_BRACE, JSON_RIGHT_BRACE, JSON_LEFT_BRACKET, JSON_RIGHT_BRACKET, JSON_COLON,
    JSON_COMMA
};
}

%option bom nodefault noinput nounput noyywrap
%option extern-tokens
%token JSON_END "the end of the input"

INTEGER             -?(0|[1-9][0-9]*)
FRACTION            \.[0-9]+
EXPONENT            [eE][+-]?[0-9]+

/* UTF-8 as in RFC 3629: no overlong forms, no surrogates, nothing past U+10FFFF. */
TAIL                [\x80-\xbf]
TWO_BYTES           [\xc2-\xdf]{TAIL}
THREE_BYTES         (\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef]{TAIL}|\xed[\x80-\x9f]){TAIL}
FOUR_BYTES          (\xf0[\x90-\xbf]|[\xf1-\xf3]{TAIL}|\xf4[\x80-\x8f]){TAIL}{2}

PLAIN               [^"\\\x00-\x1f\x80-\xff]
ESCAPE              \\(["\\/bfnrt]|u[0-9A-Fa-f]{4})
OPEN_STRING         \"({PLAIN}|{ESCAPE}|{TWO_BYTES}|{THREE_BYTES}|{FOUR_BYTES})*

%%

[ \t\r\n]+                      ;

{OPEN_STRING}\"                 => JSON_STRING
{INTEGER}{FRACTION}?{EXPONENT}? => JSON_NUMBER
"true"                          => JSON_TRUE
"false"                         => JSON_FALSE
"null"                          => JSON_NULL

"{"                             => JSON_LEFT_BRACE
"}"                             => JSON_RIGHT_BRACE
"["                             => JSON_LEFT_BRACKET
"]"                             => JSON_RIGHT_BRACKET
":"                             => JSON_COLON
","                             => JSON_COMMA

{OPEN_STRING}|.                 => JSON_INVALID
