/* The tokens of Lua 5.4. The rules only tell kinds apart, which keeps batches fast, and values.c
 * makes the values. An operator of one character is its own kind. A mistake is a kind too, and its
 * label is the message. */
%option reader yycolumn newline="any" token-prefix="T_"
%x BRACKETS

%token NAME "a name" STRING "a string" INTEGER "an integer" FLOAT "a float"
/* values.c turns these three into the kinds above. It counts on the order of all seven. */
%token HEX_INTEGER ESCAPED_STRING LONG_STRING
%token BAD_NUMBER "a malformed number" BAD_ESCAPE "an invalid escape sequence"
%token BAD_BRACKET "an invalid long bracket" OPEN_BRACKET "an unfinished long string or comment"
%token OPEN_STRING "an unfinished string"

HEX       [[:xdigit:]]
DECIMAL   ([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?
HEX_FLOAT 0[xX]({HEX}+\.?{HEX}*|\.{HEX}+)([pP][-+]?[0-9]+)?
ESCAPE    \\(.|\n\r?|\r\n|z[[:space:]]*)
DOUBLE    \"([^"\\\r\n]|{ESCAPE})*
SINGLE    '([^'\\\r\n]|{ESCAPE})*

%{
/* Whether a text that starts with a long bracket ends with one of the same level. */
static int is_closed(const char *text, size_t length)
{
    size_t open = text[0] == '-' ? 3 : 1, close = length - 2;
    while (text[open] == '=' && text[close] == '=')
        open++, close--;
    return text[open] == '[' && text[close] == ']';
}
%}

%%

and|break|do|else|elseif|end|false|for|function|goto|if|in  => keywords
local|nil|not|or|repeat|return|then|true|until|while        => keywords
[[:alpha:]_][[:alnum:]_]*               => NAME
[0-9]+                                  => INTEGER
0[xX]{HEX}+                             => HEX_INTEGER
{DECIMAL}|{HEX_FLOAT}                   => FLOAT
({DECIMAL}|{HEX_FLOAT})[[:alnum:]_.]+   => BAD_NUMBER
\"[^"\\\r\n]*\"|'[^'\\\r\n]*'           => STRING
{DOUBLE}\"|{SINGLE}'                    => ESCAPED_STRING
{DOUBLE}|{SINGLE}                       => OPEN_STRING
"=="                                    => EQUAL
"~="                                    => NOT_EQUAL
"<="                                    => AT_MOST
">="                                    => AT_LEAST
"<<"                                    => SHIFT_LEFT
">>"                                    => SHIFT_RIGHT
"//"                                    => FLOOR_DIVIDE
"::"                                    => LABEL_MARK
".."                                    => CONCATENATE
"..."                                   => ELLIPSIS
[-+*/%^#&~|<>=(){}\[\];:,.]             return yytext[0];
[[:space:]]+|("--"[^\r\n]*){-}("--""["=*"[".*)  ;
"--[["{..}"]]"                          ;
"[["{..}"]]"                            => LONG_STRING
"--"?"[["("]"?[^\]])*"]"?               => OPEN_BRACKET

    /* No pattern can count the = signs of [==[, so yymore gathers text until they agree. */
"--"?"["=+"["                           { BEGIN(BRACKETS); yymore(); }
"["=+                                   => BAD_BRACKET
<BRACKETS>[^\]]+|"]"=*                  yymore();
<BRACKETS>"]"=*"]"  {
    if (!is_closed(yytext, yyleng)) { yyless(yyleng - 1); yymore(); }
    else { BEGIN(INITIAL); if (*yytext == '[') return T_LONG_STRING; }
}
<BRACKETS><<EOF>>                       => OPEN_BRACKET { BEGIN(INITIAL); }
