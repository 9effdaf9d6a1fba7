/* C11 (ISO/IEC 9899:2011, 6.4), before or after preprocessing, with C23's 1'000 and u8'a'.
 *
 * A directive is C_DIRECTIVE (the # and the name), its tokens, and C_END_OF_DIRECTIVE. Names may
 * hold $ and UTF-8. A line ends in LF, CRLF or CR. A backslash at the end of a line is a splice,
 * and joins two lines anywhere. A token's text keeps the splices that are inside it.
 */

%top{
enum c_token {
    C_END,
    C_INVALID, /* a stray byte, a trigraph, or a comment or literal that is not closed */

    C_IDENTIFIER, C_INTEGER_CONSTANT, C_FLOATING_CONSTANT, C_CHARACTER_CONSTANT, C_STRING_LITERAL,

    /* For the preprocessor only */
    C_DIRECTIVE, C_END_OF_DIRECTIVE, C_HEADER_NAME, C_MESSAGE_WORD, C_PREPROCESSING_NUMBER,
    C_OTHER_CHARACTER, /* a macro may hold @, ` or \, though C has no use for them */

    /* Keywords */
    C_AUTO, C_BREAK, C_CASE, C_CHAR, C_CONST, C_CONTINUE, C_DEFAULT, C_DO, C_DOUBLE, C_ELSE, C_ENUM,
    C_EXTERN, C_FLOAT, C_FOR, C_GOTO, C_IF, C_INLINE, C_INT, C_LONG, C_REGISTER, C_RESTRICT,
    C_RETURN, C_SHORT, C_SIGNED, C_SIZEOF, C_STATIC, C_STRUCT, C_SWITCH, C_TYPEDEF, C_UNION,
    C_UNSIGNED, C_VOID, C_VOLATILE, C_WHILE, C_ALIGNAS, C_ALIGNOF, C_ATOMIC, C_BOOL, C_COMPLEX,
    C_GENERIC, C_IMAGINARY, C_NORETURN, C_STATIC_ASSERT, C_THREAD_LOCAL,

    /* Punctuators */
    C_LEFT_BRACKET, C_RIGHT_BRACKET, C_LEFT_PAREN, C_RIGHT_PAREN, C_LEFT_BRACE, C_RIGHT_BRACE,
    C_DOT, C_ARROW, C_INCREMENT, C_DECREMENT, C_AMPERSAND, C_STAR, C_PLUS, C_MINUS, C_TILDE, C_NOT,
    C_SLASH, C_PERCENT, C_SHIFT_LEFT, C_SHIFT_RIGHT, C_LESS, C_GREATER, C_LESS_EQUAL,
    C_GREATER_EQUAL, C_EQUAL, C_NOT_EQUAL, C_CARET, C_BAR, C_AND, C_OR, C_QUESTION, C_COLON,
    C_SEMICOLON, C_ELLIPSIS, C_COMMA, C_ASSIGN, C_STAR_ASSIGN, C_SLASH_ASSIGN, C_PERCENT_ASSIGN,
    C_PLUS_ASSIGN, C_MINUS_ASSIGN, C_SHIFT_LEFT_ASSIGN, C_SHIFT_RIGHT_ASSIGN, C_AMPERSAND_ASSIGN,
    C_CARET_ASSIGN, C_BAR_ASSIGN,
    C_HASH, C_HASH_HASH,

    C_FIRST_KEYWORD = C_AUTO,
    C_FIRST_PUNCTUATOR = C_LEFT_BRACKET
};
}

%option bom nodefault noinput nounput noyywrap
%option extern-tokens
%token C_END "the end of the input"

%s DIRECTIVE
%x INCLUDE MESSAGE SPLICED_NAME SPLICED_NAME_IN_DIRECTIVE

BLANK               [ \t\v\f]
NEWLINE             \r\n|\r|\n

/* As in gcc and clang, blanks may follow the backslash. {_} marks where a token may be spliced. */
SPLICE              \\[ \t]*{NEWLINE}
_                   {SPLICE}*

ANY                 (?s:.)
LINE_COMMENT        "/"{_}"/"([^\r\n]|{SPLICE})*
COMMENT_START       "/"{_}"*"
COMMENT_END         "*"{_}"/"
COMMENT             {COMMENT_START}{..}{COMMENT_END}
OPEN_COMMENT        {COMMENT_START}{~}({ANY}*{COMMENT_END}{ANY}*)
HASH                "#"|"%"{_}":"
DIRECTIVE_START     {HASH}({BLANK}|{SPLICE})*

HEX                 [0-9A-Fa-f]
UNIVERSAL           \\{_}(u|U({_}{HEX}){4})({_}{HEX}){4}
LETTER              [A-Za-z_$\x80-\xff]|{UNIVERSAL}
NAME                {LETTER}({LETTER}|[0-9])*
SPLIT_NAME          {NAME}{SPLICE}+({LETTER}|[0-9])

/* The spaces, dashes and quotes that word processors put in, and a byte-order mark, in UTF-8. */
LOOKALIKE           \xc2\xa0|\xe2\x80[\x80-\x8a\x90-\xa9\xaf]|\xef\xbb\xbf

/* What may stand between two digits */
NEXT                {_}('{_})?
DIGITS              [0-9]({NEXT}[0-9])*
HEX_DIGITS          {HEX}({NEXT}{HEX})*
INTEGER             [1-9]({NEXT}[0-9])*|0({NEXT}[0-7])*|0{_}[xX]{_}{HEX_DIGITS}
LONG                l({_}l)?|L({_}L)?
INTEGER_SUFFIX      [uU]({_}{LONG})?|{LONG}({_}[uU])?
POWER               ({_}[+-])?{_}{DIGITS}
FRACTION            ({DIGITS}{_})?\.{_}{DIGITS}|{DIGITS}{_}\.
HEX_FRACTION        ({HEX_DIGITS}{_})?\.{_}{HEX_DIGITS}|{HEX_DIGITS}{_}\.
DECIMAL_FLOAT       {FRACTION}|({FRACTION}|{DIGITS}){_}[eE]{POWER}
HEX_FLOAT           0{_}[xX]{_}({HEX_FRACTION}|{HEX_DIGITS}){_}[pP]{POWER}
ANY_NUMBER          (\.{_})?[0-9]({_}({LETTER}|[0-9.]|[eEpP]{_}[+-]|'{_}[0-9A-Za-z_]))*

ENCODING            (u{_}8|[uUL]){_}
ESCAPE              \\{_}[^\r\n]
OPEN_CHARACTER      {ENCODING}?'([^'\\\r\n]|{ESCAPE}|{SPLICE})*
OPEN_STRING         {ENCODING}?\"([^"\\\r\n]|{ESCAPE}|{SPLICE})*

INCLUDE_WORD        i{_}n{_}c{_}l{_}u{_}d{_}e({_}_{_}n{_}e{_}x{_}t)?
MESSAGE_WORD        e{_}r{_}r{_}o{_}r|w{_}a{_}r{_}n{_}i{_}n{_}g
ANY_WORD            {LETTER}({_}({LETTER}|[0-9]))*
IN_PROSE            [^ \t\v\f\r\n"/\\]

%%

<INITIAL>({BLANK}|[\r\n])+              ;
<DIRECTIVE,INCLUDE,MESSAGE>{BLANK}+     ;
<INITIAL,DIRECTIVE,INCLUDE,MESSAGE>{
    {SPLICE}|{LINE_COMMENT}|{COMMENT}   ;
    {OPEN_COMMENT}                      => C_INVALID
}

    /* Outside a directive, a # can only begin one. */
<INITIAL>{
    {DIRECTIVE_START}{INCLUDE_WORD}       => C_DIRECTIVE { BEGIN(INCLUDE); }
    {DIRECTIVE_START}{MESSAGE_WORD}       => C_DIRECTIVE { BEGIN(MESSAGE); }
    {DIRECTIVE_START}{ANY_WORD}|{HASH}    => C_DIRECTIVE { BEGIN(DIRECTIVE); }
}
<DIRECTIVE>{
    {HASH}                      => C_HASH
    "#"{_}"#"                   => C_HASH_HASH
    "%"{_}":"{_}"%"{_}":"       => C_HASH_HASH
    [@`\\]                      => C_OTHER_CHARACTER
}
<DIRECTIVE,INCLUDE,MESSAGE>{
    {NEWLINE}                   => C_END_OF_DIRECTIVE { BEGIN(INITIAL); }
}
<DIRECTIVE,INCLUDE,MESSAGE,SPLICED_NAME_IN_DIRECTIVE>{
    <<EOF>>                     => C_END_OF_DIRECTIVE { BEGIN(INITIAL); }
}
<INCLUDE>{
    \<([^>\r\n]|{SPLICE})+\>    => C_HEADER_NAME { BEGIN(DIRECTIVE); }
    \"([^"\r\n]|{SPLICE})+\"    => C_HEADER_NAME { BEGIN(DIRECTIVE); }
    ""/.                        BEGIN(DIRECTIVE);
}

    /* The text of #error is often prose, with apostrophes that close nothing. */
<MESSAGE>{
    {OPEN_STRING}\"                     => C_MESSAGE_WORD
    {IN_PROSE}({_}{IN_PROSE})*|.        => C_MESSAGE_WORD
}

"auto"                          => C_AUTO
"break"                         => C_BREAK
"case"                          => C_CASE
"char"                          => C_CHAR
"const"                         => C_CONST
"continue"                      => C_CONTINUE
"default"                       => C_DEFAULT
"do"                            => C_DO
"double"                        => C_DOUBLE
"else"                          => C_ELSE
"enum"                          => C_ENUM
"extern"                        => C_EXTERN
"float"                         => C_FLOAT
"for"                           => C_FOR
"goto"                          => C_GOTO
"if"                            => C_IF
"inline"                        => C_INLINE
"int"                           => C_INT
"long"                          => C_LONG
"register"                      => C_REGISTER
"restrict"                      => C_RESTRICT
"return"                        => C_RETURN
"short"                         => C_SHORT
"signed"                        => C_SIGNED
"sizeof"                        => C_SIZEOF
"static"                        => C_STATIC
"struct"                        => C_STRUCT
"switch"                        => C_SWITCH
"typedef"                       => C_TYPEDEF
"union"                         => C_UNION
"unsigned"                      => C_UNSIGNED
"void"                          => C_VOID
"volatile"                      => C_VOLATILE
"while"                         => C_WHILE
"_Alignas"                      => C_ALIGNAS
"_Alignof"                      => C_ALIGNOF
"_Atomic"                       => C_ATOMIC
"_Bool"                         => C_BOOL
"_Complex"                      => C_COMPLEX
"_Generic"                      => C_GENERIC
"_Imaginary"                    => C_IMAGINARY
"_Noreturn"                     => C_NORETURN
"_Static_assert"                => C_STATIC_ASSERT
"_Thread_local"                 => C_THREAD_LOCAL
{NAME}{&}([^\\]*{LOOKALIKE}[^\\]*)  => C_INVALID
{NAME}                          => C_IDENTIFIER

{INTEGER}({_}{INTEGER_SUFFIX})?                     => C_INTEGER_CONSTANT
({DECIMAL_FLOAT}|{HEX_FLOAT})({_}[fFlL])?           => C_FLOATING_CONSTANT
{ANY_NUMBER}                                        => C_PREPROCESSING_NUMBER
{ENCODING}?'{_}'                                    => C_INVALID
{OPEN_CHARACTER}'                                   => C_CHARACTER_CONSTANT
{OPEN_STRING}\"                                     => C_STRING_LITERAL

"["|"<"{_}":"                   => C_LEFT_BRACKET
"]"|":"{_}">"                   => C_RIGHT_BRACKET
"("                             => C_LEFT_PAREN
")"                             => C_RIGHT_PAREN
"{"|"<"{_}"%"                   => C_LEFT_BRACE
"}"|"%"{_}">"                   => C_RIGHT_BRACE
"."                             => C_DOT
"-"{_}">"                       => C_ARROW
"+"{_}"+"                       => C_INCREMENT
"-"{_}"-"                       => C_DECREMENT
"&"                             => C_AMPERSAND
"*"                             => C_STAR
"+"                             => C_PLUS
"-"                             => C_MINUS
"~"                             => C_TILDE
"!"                             => C_NOT
"/"                             => C_SLASH
"%"                             => C_PERCENT
"<"{_}"<"                       => C_SHIFT_LEFT
">"{_}">"                       => C_SHIFT_RIGHT
"<"                             => C_LESS
">"                             => C_GREATER
"<"{_}"="                       => C_LESS_EQUAL
">"{_}"="                       => C_GREATER_EQUAL
"="{_}"="                       => C_EQUAL
"!"{_}"="                       => C_NOT_EQUAL
"^"                             => C_CARET
"|"                             => C_BAR
"&"{_}"&"                       => C_AND
"|"{_}"|"                       => C_OR
"?"                             => C_QUESTION
":"                             => C_COLON
";"                             => C_SEMICOLON
"."{_}"."{_}"."                 => C_ELLIPSIS
","                             => C_COMMA
"="                             => C_ASSIGN
"*"{_}"="                       => C_STAR_ASSIGN
"/"{_}"="                       => C_SLASH_ASSIGN
"%"{_}"="                       => C_PERCENT_ASSIGN
"+"{_}"="                       => C_PLUS_ASSIGN
"-"{_}"="                       => C_MINUS_ASSIGN
"<"{_}"<"{_}"="                 => C_SHIFT_LEFT_ASSIGN
">"{_}">"{_}"="                 => C_SHIFT_RIGHT_ASSIGN
"&"{_}"="                       => C_AMPERSAND_ASSIGN
"^"{_}"="                       => C_CARET_ASSIGN
"|"{_}"="                       => C_BAR_ASSIGN

    /* These win only where the closing quote is missing, since they are shorter without it. */
{OPEN_CHARACTER}|{OPEN_STRING}  => C_INVALID

"??"[=/'()!<>-]                 => C_INVALID
.                               => C_INVALID

    /* A name with a splice inside has rules of its own. In those above, {_} would keep munch from
     * finding the keywords by a hash. The keywords here use return, so that yy_kind_text still has
     * one text for each. */
<INITIAL>""/{SPLIT_NAME}        BEGIN(SPLICED_NAME);
<DIRECTIVE>""/{SPLIT_NAME}      BEGIN(SPLICED_NAME_IN_DIRECTIVE);
<SPLICED_NAME,SPLICED_NAME_IN_DIRECTIVE>{
    a{_}u{_}t{_}o{_}                                            return C_AUTO;
    b{_}r{_}e{_}a{_}k{_}                                        return C_BREAK;
    c{_}a{_}s{_}e{_}                                            return C_CASE;
    c{_}h{_}a{_}r{_}                                            return C_CHAR;
    c{_}o{_}n{_}s{_}t{_}                                        return C_CONST;
    c{_}o{_}n{_}t{_}i{_}n{_}u{_}e{_}                            return C_CONTINUE;
    d{_}e{_}f{_}a{_}u{_}l{_}t{_}                                return C_DEFAULT;
    d{_}o{_}                                                    return C_DO;
    d{_}o{_}u{_}b{_}l{_}e{_}                                    return C_DOUBLE;
    e{_}l{_}s{_}e{_}                                            return C_ELSE;
    e{_}n{_}u{_}m{_}                                            return C_ENUM;
    e{_}x{_}t{_}e{_}r{_}n{_}                                    return C_EXTERN;
    f{_}l{_}o{_}a{_}t{_}                                        return C_FLOAT;
    f{_}o{_}r{_}                                                return C_FOR;
    g{_}o{_}t{_}o{_}                                            return C_GOTO;
    i{_}f{_}                                                    return C_IF;
    i{_}n{_}l{_}i{_}n{_}e{_}                                    return C_INLINE;
    i{_}n{_}t{_}                                                return C_INT;
    l{_}o{_}n{_}g{_}                                            return C_LONG;
    r{_}e{_}g{_}i{_}s{_}t{_}e{_}r{_}                            return C_REGISTER;
    r{_}e{_}s{_}t{_}r{_}i{_}c{_}t{_}                            return C_RESTRICT;
    r{_}e{_}t{_}u{_}r{_}n{_}                                    return C_RETURN;
    s{_}h{_}o{_}r{_}t{_}                                        return C_SHORT;
    s{_}i{_}g{_}n{_}e{_}d{_}                                    return C_SIGNED;
    s{_}i{_}z{_}e{_}o{_}f{_}                                    return C_SIZEOF;
    s{_}t{_}a{_}t{_}i{_}c{_}                                    return C_STATIC;
    s{_}t{_}r{_}u{_}c{_}t{_}                                    return C_STRUCT;
    s{_}w{_}i{_}t{_}c{_}h{_}                                    return C_SWITCH;
    t{_}y{_}p{_}e{_}d{_}e{_}f{_}                                return C_TYPEDEF;
    u{_}n{_}i{_}o{_}n{_}                                        return C_UNION;
    u{_}n{_}s{_}i{_}g{_}n{_}e{_}d{_}                            return C_UNSIGNED;
    v{_}o{_}i{_}d{_}                                            return C_VOID;
    v{_}o{_}l{_}a{_}t{_}i{_}l{_}e{_}                            return C_VOLATILE;
    w{_}h{_}i{_}l{_}e{_}                                        return C_WHILE;
    _{_}A{_}l{_}i{_}g{_}n{_}a{_}s{_}                            return C_ALIGNAS;
    _{_}A{_}l{_}i{_}g{_}n{_}o{_}f{_}                            return C_ALIGNOF;
    _{_}A{_}t{_}o{_}m{_}i{_}c{_}                                return C_ATOMIC;
    _{_}B{_}o{_}o{_}l{_}                                        return C_BOOL;
    _{_}C{_}o{_}m{_}p{_}l{_}e{_}x{_}                            return C_COMPLEX;
    _{_}G{_}e{_}n{_}e{_}r{_}i{_}c{_}                            return C_GENERIC;
    _{_}I{_}m{_}a{_}g{_}i{_}n{_}a{_}r{_}y{_}                    return C_IMAGINARY;
    _{_}N{_}o{_}r{_}e{_}t{_}u{_}r{_}n{_}                        return C_NORETURN;
    _{_}S{_}t{_}a{_}t{_}i{_}c{_}_{_}a{_}s{_}s{_}e{_}r{_}t{_}    return C_STATIC_ASSERT;
    _{_}T{_}h{_}r{_}e{_}a{_}d{_}_{_}l{_}o{_}c{_}a{_}l{_}        return C_THREAD_LOCAL;
    {LETTER}({LETTER}|[0-9]|{SPLICE})*                          => C_IDENTIFIER

    ""/{ANY}                    BEGIN(YY_START == SPLICED_NAME ? INITIAL : DIRECTIVE);
}
<SPLICED_NAME><<EOF>>           { BEGIN(INITIAL); yyterminate(); }
