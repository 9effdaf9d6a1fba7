/* C11 (ISO/IEC 9899:2011, 6.4), before or after preprocessing.
 *
 * A directive is C_DIRECTIVE (the # and the name), its tokens, and C_END_OF_DIRECTIVE. Names may
 * hold $ and UTF-8. Trigraphs are not replaced, and a backslash at the end of a line joins lines
 * only between tokens and inside comments and literals.
 */

%top{
enum c_token {
    C_END,
    C_INVALID, /* a stray byte, or a comment or literal that is not closed */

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

%s DIRECTIVE INCLUDE
%x MESSAGE

BLANK               [ \t\v\f\r]
SPLICE              \\\r?\n
REST_OF_LINE        ([^\n]|{SPLICE})*
OPEN_COMMENT        "/*"([^*]|\*+[^*/])*
HASH                "#"|"%:"

HEX                 [0-9A-Fa-f]
UNIVERSAL           \\u{HEX}{4}|\\U{HEX}{8}
LETTER              [A-Za-z_$\x80-\xff]|{UNIVERSAL}
NAME                {LETTER}({LETTER}|[0-9])*

INTEGER             [1-9][0-9]*|0[0-7]*|0[xX]{HEX}+
LONG                l|L|ll|LL
INTEGER_SUFFIX      [uU]{LONG}?|{LONG}[uU]?
EXPONENT            [eE][+-]?[0-9]+
DECIMAL_FLOAT       ([0-9]*\.[0-9]+|[0-9]+\.){EXPONENT}?|[0-9]+{EXPONENT}
HEX_FLOAT           0[xX]({HEX}*\.{HEX}+|{HEX}+\.?)[pP][+-]?[0-9]+
ANY_NUMBER          \.?[0-9]({LETTER}|[0-9.]|[eEpP][+-])*

IN_CHARACTER        [^'\\\n]|\\[^\n]|{SPLICE}
IN_STRING           [^"\\\n]|\\[^\n]|{SPLICE}
OPEN_STRING         (u8|[uUL])?\"{IN_STRING}*

%%

<INITIAL>({BLANK}|\n)+          ;
<DIRECTIVE,INCLUDE>{BLANK}+     ;
{SPLICE}                        ;
"//"{REST_OF_LINE}              ;
{OPEN_COMMENT}\*+"/"            ;

    /* Outside a directive, a # can only begin one. */
<INITIAL>{
    {HASH}{BLANK}*include(_next)?   { BEGIN(INCLUDE); return C_DIRECTIVE; }
    {HASH}{BLANK}*(error|warning)   { BEGIN(MESSAGE); return C_DIRECTIVE; }
    {HASH}({BLANK}*{NAME})?         { BEGIN(DIRECTIVE); return C_DIRECTIVE; }
}
<DIRECTIVE,INCLUDE>{
    {HASH}                      return C_HASH;
    "##"|"%:%:"                 return C_HASH_HASH;
    [@`\\]                      return C_OTHER_CHARACTER;
}
<INCLUDE>\<[^>\n]+\>|\"[^"\n]+\"    return C_HEADER_NAME;

    /* The text of #error is often prose, with apostrophes that close nothing. */
<MESSAGE>{
    {BLANK}+|{SPLICE}           ;
    "//"{REST_OF_LINE}          ;
    {OPEN_COMMENT}\*+"/"        ;
    {OPEN_COMMENT}\**           return C_INVALID;
    {OPEN_STRING}\"             return C_MESSAGE_WORD;
    [^ \t\v\f\r\n"/\\]+|.       return C_MESSAGE_WORD;
}
<DIRECTIVE,INCLUDE,MESSAGE>{
    \n                          { BEGIN(INITIAL); return C_END_OF_DIRECTIVE; }
    <<EOF>>                     { BEGIN(INITIAL); return C_END_OF_DIRECTIVE; }
}

"auto"                          return C_AUTO;
"break"                         return C_BREAK;
"case"                          return C_CASE;
"char"                          return C_CHAR;
"const"                         return C_CONST;
"continue"                      return C_CONTINUE;
"default"                       return C_DEFAULT;
"do"                            return C_DO;
"double"                        return C_DOUBLE;
"else"                          return C_ELSE;
"enum"                          return C_ENUM;
"extern"                        return C_EXTERN;
"float"                         return C_FLOAT;
"for"                           return C_FOR;
"goto"                          return C_GOTO;
"if"                            return C_IF;
"inline"                        return C_INLINE;
"int"                           return C_INT;
"long"                          return C_LONG;
"register"                      return C_REGISTER;
"restrict"                      return C_RESTRICT;
"return"                        return C_RETURN;
"short"                         return C_SHORT;
"signed"                        return C_SIGNED;
"sizeof"                        return C_SIZEOF;
"static"                        return C_STATIC;
"struct"                        return C_STRUCT;
"switch"                        return C_SWITCH;
"typedef"                       return C_TYPEDEF;
"union"                         return C_UNION;
"unsigned"                      return C_UNSIGNED;
"void"                          return C_VOID;
"volatile"                      return C_VOLATILE;
"while"                         return C_WHILE;
"_Alignas"                      return C_ALIGNAS;
"_Alignof"                      return C_ALIGNOF;
"_Atomic"                       return C_ATOMIC;
"_Bool"                         return C_BOOL;
"_Complex"                      return C_COMPLEX;
"_Generic"                      return C_GENERIC;
"_Imaginary"                    return C_IMAGINARY;
"_Noreturn"                     return C_NORETURN;
"_Static_assert"                return C_STATIC_ASSERT;
"_Thread_local"                 return C_THREAD_LOCAL;
{NAME}                          return C_IDENTIFIER;

{INTEGER}{INTEGER_SUFFIX}?              return C_INTEGER_CONSTANT;
({DECIMAL_FLOAT}|{HEX_FLOAT})[fFlL]?    return C_FLOATING_CONSTANT;
{ANY_NUMBER}                            return C_PREPROCESSING_NUMBER;
[uUL]?'{IN_CHARACTER}+'                 return C_CHARACTER_CONSTANT;
{OPEN_STRING}\"                         return C_STRING_LITERAL;

"["|"<:"                        return C_LEFT_BRACKET;
"]"|":>"                        return C_RIGHT_BRACKET;
"("                             return C_LEFT_PAREN;
")"                             return C_RIGHT_PAREN;
"{"|"<%"                        return C_LEFT_BRACE;
"}"|"%>"                        return C_RIGHT_BRACE;
"."                             return C_DOT;
"->"                            return C_ARROW;
"++"                            return C_INCREMENT;
"--"                            return C_DECREMENT;
"&"                             return C_AMPERSAND;
"*"                             return C_STAR;
"+"                             return C_PLUS;
"-"                             return C_MINUS;
"~"                             return C_TILDE;
"!"                             return C_NOT;
"/"                             return C_SLASH;
"%"                             return C_PERCENT;
"<<"                            return C_SHIFT_LEFT;
">>"                            return C_SHIFT_RIGHT;
"<"                             return C_LESS;
">"                             return C_GREATER;
"<="                            return C_LESS_EQUAL;
">="                            return C_GREATER_EQUAL;
"=="                            return C_EQUAL;
"!="                            return C_NOT_EQUAL;
"^"                             return C_CARET;
"|"                             return C_BAR;
"&&"                            return C_AND;
"||"                            return C_OR;
"?"                             return C_QUESTION;
":"                             return C_COLON;
";"                             return C_SEMICOLON;
"..."                           return C_ELLIPSIS;
","                             return C_COMMA;
"="                             return C_ASSIGN;
"*="                            return C_STAR_ASSIGN;
"/="                            return C_SLASH_ASSIGN;
"%="                            return C_PERCENT_ASSIGN;
"+="                            return C_PLUS_ASSIGN;
"-="                            return C_MINUS_ASSIGN;
"<<="                           return C_SHIFT_LEFT_ASSIGN;
">>="                           return C_SHIFT_RIGHT_ASSIGN;
"&="                            return C_AMPERSAND_ASSIGN;
"^="                            return C_CARET_ASSIGN;
"|="                            return C_BAR_ASSIGN;

    /* These win only where the closing mark is missing, since they are shorter without it. */
{OPEN_COMMENT}\**               return C_INVALID;
{OPEN_STRING}                   return C_INVALID;
.                               return C_INVALID;
