/* Python 3.11, cut into tokens as its tokenize module does, with that module's names for them.
 *
 * An f-string is one token. Soft keywords (match, case, _) are names, and so is any text outside
 * ASCII. A parser wants to drop PY_COMMENT and PY_NL. PY_INDENT and PY_DEDENT have no text, nor
 * has the PY_NEWLINE that ends a last line without one. The scanner is reentrant.
 */

%top{
enum python_token {
    PY_ENDMARKER,
    PY_ERRORTOKEN, /* a stray byte, an unclosed string or bracket, or bad indentation */

    PY_NAME, PY_NUMBER, PY_STRING, PY_COMMENT, PY_INDENT, PY_DEDENT,
    PY_NEWLINE, /* ends a statement */
    PY_NL,      /* ends a line that is blank, or inside brackets */

    /* Keywords */
    PY_FALSE, PY_NONE, PY_TRUE, PY_AND, PY_AS, PY_ASSERT, PY_ASYNC, PY_AWAIT, PY_BREAK, PY_CLASS,
    PY_CONTINUE, PY_DEF, PY_DEL, PY_ELIF, PY_ELSE, PY_EXCEPT, PY_FINALLY, PY_FOR, PY_FROM,
    PY_GLOBAL, PY_IF, PY_IMPORT, PY_IN, PY_IS, PY_LAMBDA, PY_NONLOCAL, PY_NOT, PY_OR, PY_PASS,
    PY_RAISE, PY_RETURN, PY_TRY, PY_WHILE, PY_WITH, PY_YIELD,

    /* Operators and delimiters */
    PY_LPAR, PY_RPAR, PY_LSQB, PY_RSQB, PY_LBRACE, PY_RBRACE,
    PY_COLON, PY_COMMA, PY_SEMI, PY_PLUS, PY_MINUS, PY_STAR, PY_SLASH, PY_VBAR, PY_AMPER, PY_LESS,
    PY_GREATER, PY_EQUAL, PY_DOT, PY_PERCENT, PY_EQEQUAL, PY_NOTEQUAL, PY_LESSEQUAL,
    PY_GREATEREQUAL, PY_TILDE, PY_CIRCUMFLEX, PY_LEFTSHIFT, PY_RIGHTSHIFT, PY_DOUBLESTAR,
    PY_PLUSEQUAL, PY_MINEQUAL, PY_STAREQUAL, PY_SLASHEQUAL, PY_PERCENTEQUAL, PY_AMPEREQUAL,
    PY_VBAREQUAL, PY_CIRCUMFLEXEQUAL, PY_LEFTSHIFTEQUAL, PY_RIGHTSHIFTEQUAL, PY_DOUBLESTAREQUAL,
    PY_DOUBLESLASH, PY_DOUBLESLASHEQUAL, PY_AT, PY_ATEQUAL, PY_RARROW, PY_ELLIPSIS, PY_COLONEQUAL
};
}

%{
enum { TAB_WIDTH = 8 };
%}

%option bom nodefault noinput nounput noyywrap reentrant stack noyy_top_state

/* A line starts in INITIAL. If it has code, its PY_INDENT or PY_DEDENT tokens come in INDENTED, and
 * the others in STATEMENT. Each open bracket pushes BRACKETS. OWES_DEDENT reads no text. */
%x INDENTED STATEMENT BRACKETS
%s OWES_DEDENT

BLANK               [ \t\f]
NEWLINE             \r\n|\r|\n
COMMENT             #[^\r\n]*
LETTER              [A-Za-z_\x80-\xff]

DIGITS              [0-9](_?[0-9])*
DECIMAL             [1-9](_?[0-9])*|0(_?0)*
BASED_INTEGER       0[xX](_?[0-9A-Fa-f])+|0[oO](_?[0-7])+|0[bB](_?[01])+
EXPONENT            [eE][+-]?{DIGITS}
FLOAT               ({DIGITS}\.{DIGITS}?|\.{DIGITS}){EXPONENT}?|{DIGITS}{EXPONENT}
IMAGINARY           ({DIGITS}|{FLOAT})[jJ]

PREFIX              [uUrR]|[bBfF][rR]?|[rR][bBfF]
ESCAPE              \\(.|{NEWLINE})
OPEN_SINGLE         {PREFIX}?'([^'\\\r\n]|{ESCAPE})*
OPEN_DOUBLE         {PREFIX}?\"([^"\\\r\n]|{ESCAPE})*
OPEN_LONG_SINGLE    {PREFIX}?'{3}('{0,2}([^'\\]|{ESCAPE}))*
OPEN_LONG_DOUBLE    {PREFIX}?\"{3}(\"{0,2}([^"\\]|{ESCAPE}))*

%%

    /* Only a line with code on it has an indentation that counts. */
{BLANK}+                        ;
{COMMENT}                       return PY_COMMENT;
{NEWLINE}                       return PY_NL;
{BLANK}*/[^ \t\f#\r\n]          {
                                    size_t width = 0;
                                    for (const char *blank = yytext; *blank; blank++) {
                                        if (*blank == '\t')
                                            width += TAB_WIDTH - width % TAB_WIDTH;
                                        else
                                            width = *blank == '\f' ? 0 : width + 1;
                                    }
                                    BEGIN(INDENTED);
                                    if (yy_indent(width))
                                        return PY_ERRORTOKEN;
                                }
<INDENTED>""/(?s:.)             BEGIN(STATEMENT);

    /* A statement that the end of the input cuts short must end before its blocks do. So its last
     * token takes the turn of the first PY_DEDENT, which is made up for after the others. */
<STATEMENT><<DEDENT>>           { BEGIN(OWES_DEDENT); return PY_NEWLINE; }
<BRACKETS><<DEDENT>>            { BEGIN(OWES_DEDENT); return PY_ERRORTOKEN; }
<OWES_DEDENT><<EOF>>            { BEGIN(INITIAL); return PY_DEDENT; }
<STATEMENT><<EOF>>              { BEGIN(INITIAL); return PY_NEWLINE; }
<BRACKETS><<EOF>>               { BEGIN(INITIAL); return PY_ERRORTOKEN; }

<<INDENT>>                      return PY_INDENT;
<<DEDENT>>                      return PY_DEDENT;

<STATEMENT>{NEWLINE}            { BEGIN(INITIAL); return PY_NEWLINE; }
<BRACKETS>{
    {NEWLINE}                   return PY_NL;
    ")"                         { yy_pop_state(yyscanner); return PY_RPAR; }
    "]"                         { yy_pop_state(yyscanner); return PY_RSQB; }
    "}"                         { yy_pop_state(yyscanner); return PY_RBRACE; }
}

<STATEMENT,BRACKETS>{
    {BLANK}+|\\{NEWLINE}        ;
    {COMMENT}                   return PY_COMMENT;

    "False"                     return PY_FALSE;
    "None"                      return PY_NONE;
    "True"                      return PY_TRUE;
    "and"                       return PY_AND;
    "as"                        return PY_AS;
    "assert"                    return PY_ASSERT;
    "async"                     return PY_ASYNC;
    "await"                     return PY_AWAIT;
    "break"                     return PY_BREAK;
    "class"                     return PY_CLASS;
    "continue"                  return PY_CONTINUE;
    "def"                       return PY_DEF;
    "del"                       return PY_DEL;
    "elif"                      return PY_ELIF;
    "else"                      return PY_ELSE;
    "except"                    return PY_EXCEPT;
    "finally"                   return PY_FINALLY;
    "for"                       return PY_FOR;
    "from"                      return PY_FROM;
    "global"                    return PY_GLOBAL;
    "if"                        return PY_IF;
    "import"                    return PY_IMPORT;
    "in"                        return PY_IN;
    "is"                        return PY_IS;
    "lambda"                    return PY_LAMBDA;
    "nonlocal"                  return PY_NONLOCAL;
    "not"                       return PY_NOT;
    "or"                        return PY_OR;
    "pass"                      return PY_PASS;
    "raise"                     return PY_RAISE;
    "return"                    return PY_RETURN;
    "try"                       return PY_TRY;
    "while"                     return PY_WHILE;
    "with"                      return PY_WITH;
    "yield"                     return PY_YIELD;
    {LETTER}({LETTER}|[0-9])*   return PY_NAME;

    {DECIMAL}|{BASED_INTEGER}   return PY_NUMBER;
    {FLOAT}|{IMAGINARY}         return PY_NUMBER;

    {OPEN_SINGLE}'              return PY_STRING;
    {OPEN_DOUBLE}\"             return PY_STRING;
    {OPEN_LONG_SINGLE}'{3}      return PY_STRING;
    {OPEN_LONG_DOUBLE}\"{3}     return PY_STRING;

    "("                         { yy_push_state(BRACKETS, yyscanner); return PY_LPAR; }
    "["                         { yy_push_state(BRACKETS, yyscanner); return PY_LSQB; }
    "{"                         { yy_push_state(BRACKETS, yyscanner); return PY_LBRACE; }
    ")"                         return PY_RPAR;
    "]"                         return PY_RSQB;
    "}"                         return PY_RBRACE;

    ":"                         return PY_COLON;
    ","                         return PY_COMMA;
    ";"                         return PY_SEMI;
    "+"                         return PY_PLUS;
    "-"                         return PY_MINUS;
    "*"                         return PY_STAR;
    "/"                         return PY_SLASH;
    "|"                         return PY_VBAR;
    "&"                         return PY_AMPER;
    "<"                         return PY_LESS;
    ">"                         return PY_GREATER;
    "="                         return PY_EQUAL;
    "."                         return PY_DOT;
    "%"                         return PY_PERCENT;
    "=="                        return PY_EQEQUAL;
    "!="                        return PY_NOTEQUAL;
    "<="                        return PY_LESSEQUAL;
    ">="                        return PY_GREATEREQUAL;
    "~"                         return PY_TILDE;
    "^"                         return PY_CIRCUMFLEX;
    "<<"                        return PY_LEFTSHIFT;
    ">>"                        return PY_RIGHTSHIFT;
    "**"                        return PY_DOUBLESTAR;
    "+="                        return PY_PLUSEQUAL;
    "-="                        return PY_MINEQUAL;
    "*="                        return PY_STAREQUAL;
    "/="                        return PY_SLASHEQUAL;
    "%="                        return PY_PERCENTEQUAL;
    "&="                        return PY_AMPEREQUAL;
    "|="                        return PY_VBAREQUAL;
    "^="                        return PY_CIRCUMFLEXEQUAL;
    "<<="                       return PY_LEFTSHIFTEQUAL;
    ">>="                       return PY_RIGHTSHIFTEQUAL;
    "**="                       return PY_DOUBLESTAREQUAL;
    "//"                        return PY_DOUBLESLASH;
    "//="                       return PY_DOUBLESLASHEQUAL;
    "@"                         return PY_AT;
    "@="                        return PY_ATEQUAL;
    "->"                        return PY_RARROW;
    "..."                       return PY_ELLIPSIS;
    ":="                        return PY_COLONEQUAL;

    /* These win only where the closing quotes are missing, since they are shorter without them. */
    {OPEN_SINGLE}|{OPEN_DOUBLE}             return PY_ERRORTOKEN;
    {OPEN_LONG_SINGLE}|{OPEN_LONG_DOUBLE}   return PY_ERRORTOKEN;
    .                                       return PY_ERRORTOKEN;
}
