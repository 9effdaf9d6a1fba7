/* Python 3, cut into tokens as its tokenize module does, with that module's names for them.
 *
 * An f-string or t-string is one PY_STRING, with all that is nested in it. Soft keywords (match,
 * case, _) are names, and so is most text outside ASCII. A parser wants to drop PY_COMMENT and
 * PY_NL. PY_INDENT and PY_DEDENT have no text, nor has the PY_NEWLINE that ends a last line without
 * one. The scanner is reentrant.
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
/* Python refuses indentation whose meaning depends on the width of a tab. So the width of a level
 * holds two numbers: its column times COLUMN_UNIT, plus the columns that its tabs add to its
 * length in characters. */
enum { TAB_WIDTH = 8, COLUMN_UNIT = 32768 };
%}

%option bom nodefault noinput nounput noyywrap reentrant stack
%option extern-tokens
%token PY_ENDMARKER "the end of the input"

/* A line starts in INITIAL. If it has code, its PY_DEDENT tokens come in INDENTED, and the others
 * in STATEMENT. Each open bracket pushes BRACKETS. OWES_DEDENT reads no text. */
%x INDENTED STATEMENT BRACKETS
%s OWES_DEDENT

/* An f-string pushes the condition for its quotes. A replacement field pushes FIELD, and a bracket
 * in it FIELD_BRACKETS. At a colon, FIELD gives way to a second copy of the f-string's condition,
 * which reads the format. yymore gathers all the pieces. These conditions must be the last, since
 * the actions take any from F_SINGLE on for a part of an f-string. */
%x F_SINGLE F_DOUBLE F_LONG_SINGLE F_LONG_DOUBLE FIELD FIELD_BRACKETS

BLANK               [ \t\f]
NEWLINE             \r\n|\r|\n
COMMENT             #[^\r\n]*
LETTER              [A-Za-z_\x80-\xff]
NAME                {LETTER}({LETTER}|[0-9])*
CODE                [^ \t\f#\r\n]

/* The spaces, dashes and quotes that word processors put in, and a byte-order mark, in UTF-8. */
LOOKALIKE           \xc2\xa0|\xe2\x80[\x80-\x8a\x90-\xa9\xaf]|\xef\xbb\xbf

DIGITS              [0-9](_?[0-9])*
DECIMAL             [1-9](_?[0-9])*|0(_?0)*
BASED_INTEGER       0[xX](_?[0-9A-Fa-f])+|0[oO](_?[0-7])+|0[bB](_?[01])+
EXPONENT            [eE][+-]?{DIGITS}
FLOAT               ({DIGITS}\.{DIGITS}?|\.{DIGITS}){EXPONENT}?|{DIGITS}{EXPONENT}
IMAGINARY           ({DIGITS}|{FLOAT})[jJ]

PREFIX              [uUrR]|[bB][rR]?|[rR][bB]
ESCAPE              \\(.|{NEWLINE})
OPEN_SINGLE         {PREFIX}?'([^'\\\r\n]|{ESCAPE})*
OPEN_DOUBLE         {PREFIX}?\"([^"\\\r\n]|{ESCAPE})*
OPEN_LONG_SINGLE    {PREFIX}?'{3}('{0,2}([^'\\]|{ESCAPE}))*
OPEN_LONG_DOUBLE    {PREFIX}?\"{3}(\"{0,2}([^"\\]|{ESCAPE}))*

/* A backslash does not escape a brace. Most f-strings have no quote or brace inside their fields,
 * and one match takes those whole. */
F_PREFIX            [fFtT][rR]?|[rR][fFtT]
F_ESCAPE            \\([^{}\r\n]|{NEWLINE})
PLAIN_FIELD         "{"[^{}'"#\\\r\n]+"}"
OPEN_F_SINGLE       {F_PREFIX}'([^'\\{\r\n]|{F_ESCAPE}|"{{"|{PLAIN_FIELD})*
OPEN_F_DOUBLE       {F_PREFIX}\"([^"\\{\r\n]|{F_ESCAPE}|"{{"|{PLAIN_FIELD})*

%%

    /* Only a line with code on it has an indentation that counts. */
{BLANK}+                        ;
{COMMENT}                       => PY_COMMENT
{NEWLINE}                       => PY_NL
" "*/{CODE}                     {
    size_t width = (size_t)yyleng * COLUMN_UNIT, outer_width = yy_indent_width();

    BEGIN(width < outer_width ? INDENTED : STATEMENT);
    if (yyleng >= COLUMN_UNIT || (width != outer_width && yy_indent(width)))
        return PY_ERRORTOKEN;
}
{BLANK}+/{CODE}                 {
    size_t column = 0, length = 0;
    for (const char *blank = yytext; *blank; blank++) {
        column += *blank == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        length++;
        if (*blank == '\f')
            column = length = 0;
    }
    size_t outer_column = yy_indent_width() / COLUMN_UNIT;
    size_t outer_length = outer_column - yy_indent_width() % COLUMN_UNIT;

    BEGIN(INDENTED);
    if (column > outer_column && length <= outer_length)
        return PY_ERRORTOKEN;
    if (column == outer_column && length != outer_length)
        return PY_ERRORTOKEN;
    if (column >= COLUMN_UNIT || yy_indent(column * COLUMN_UNIT + column - length))
        return PY_ERRORTOKEN;
}
<INDENTED>""/(?s:.)             BEGIN(STATEMENT);

    /* A statement that the end of the input cuts short must end before its blocks do. So its last
     * token takes the turn of the first PY_DEDENT, which is made up for after the others. */
<STATEMENT>{
    <<DEDENT>>                  => PY_NEWLINE { BEGIN(OWES_DEDENT); }
    <<EOF>>                     => PY_NEWLINE { BEGIN(INITIAL); }
}
<BRACKETS,F_SINGLE,F_DOUBLE,F_LONG_SINGLE,F_LONG_DOUBLE,FIELD,FIELD_BRACKETS>{
    <<DEDENT>>                  => PY_ERRORTOKEN { BEGIN(OWES_DEDENT); }
    <<EOF>>                     => PY_ERRORTOKEN { BEGIN(INITIAL); }
}
<OWES_DEDENT><<EOF>>            => PY_DEDENT { BEGIN(INITIAL); }

<<INDENT>>                      => PY_INDENT
<<DEDENT>>                      => PY_DEDENT

<STATEMENT>{NEWLINE}            => PY_NEWLINE { BEGIN(INITIAL); }
<BRACKETS>{
    {NEWLINE}                   => PY_NL
    ")"                         => PY_RPAR { yy_pop_state(yyscanner); }
    "]"                         => PY_RSQB { yy_pop_state(yyscanner); }
    "}"                         => PY_RBRACE { yy_pop_state(yyscanner); }
}

<STATEMENT,BRACKETS>{
    {BLANK}+|\\{NEWLINE}        ;
    {COMMENT}                   => PY_COMMENT

    "False"                     => PY_FALSE
    "None"                      => PY_NONE
    "True"                      => PY_TRUE
    "and"                       => PY_AND
    "as"                        => PY_AS
    "assert"                    => PY_ASSERT
    "async"                     => PY_ASYNC
    "await"                     => PY_AWAIT
    "break"                     => PY_BREAK
    "class"                     => PY_CLASS
    "continue"                  => PY_CONTINUE
    "def"                       => PY_DEF
    "del"                       => PY_DEL
    "elif"                      => PY_ELIF
    "else"                      => PY_ELSE
    "except"                    => PY_EXCEPT
    "finally"                   => PY_FINALLY
    "for"                       => PY_FOR
    "from"                      => PY_FROM
    "global"                    => PY_GLOBAL
    "if"                        => PY_IF
    "import"                    => PY_IMPORT
    "in"                        => PY_IN
    "is"                        => PY_IS
    "lambda"                    => PY_LAMBDA
    "nonlocal"                  => PY_NONLOCAL
    "not"                       => PY_NOT
    "or"                        => PY_OR
    "pass"                      => PY_PASS
    "raise"                     => PY_RAISE
    "return"                    => PY_RETURN
    "try"                       => PY_TRY
    "while"                     => PY_WHILE
    "with"                      => PY_WITH
    "yield"                     => PY_YIELD
    {NAME}{&}(.*{LOOKALIKE}.*)  => PY_ERRORTOKEN
    {NAME}                      => PY_NAME

    {DECIMAL}|{BASED_INTEGER}   => PY_NUMBER
    {FLOAT}|{IMAGINARY}         => PY_NUMBER

    {OPEN_SINGLE}'              => PY_STRING
    {OPEN_DOUBLE}\"             => PY_STRING
    {OPEN_LONG_SINGLE}'{3}      => PY_STRING
    {OPEN_LONG_DOUBLE}\"{3}     => PY_STRING
    {OPEN_F_SINGLE}'            => PY_STRING
    {OPEN_F_DOUBLE}\"           => PY_STRING

    "("                         => PY_LPAR { yy_push_state(BRACKETS, yyscanner); }
    "["                         => PY_LSQB { yy_push_state(BRACKETS, yyscanner); }
    "{"                         => PY_LBRACE { yy_push_state(BRACKETS, yyscanner); }
    ")"                         => PY_RPAR
    "]"                         => PY_RSQB
    "}"                         => PY_RBRACE

    ":"                         => PY_COLON
    ","                         => PY_COMMA
    ";"                         => PY_SEMI
    "+"                         => PY_PLUS
    "-"                         => PY_MINUS
    "*"                         => PY_STAR
    "/"                         => PY_SLASH
    "|"                         => PY_VBAR
    "&"                         => PY_AMPER
    "<"                         => PY_LESS
    ">"                         => PY_GREATER
    "="                         => PY_EQUAL
    "."                         => PY_DOT
    "%"                         => PY_PERCENT
    "=="                        => PY_EQEQUAL
    "!="                        => PY_NOTEQUAL
    "<="                        => PY_LESSEQUAL
    ">="                        => PY_GREATEREQUAL
    "~"                         => PY_TILDE
    "^"                         => PY_CIRCUMFLEX
    "<<"                        => PY_LEFTSHIFT
    ">>"                        => PY_RIGHTSHIFT
    "**"                        => PY_DOUBLESTAR
    "+="                        => PY_PLUSEQUAL
    "-="                        => PY_MINEQUAL
    "*="                        => PY_STAREQUAL
    "/="                        => PY_SLASHEQUAL
    "%="                        => PY_PERCENTEQUAL
    "&="                        => PY_AMPEREQUAL
    "|="                        => PY_VBAREQUAL
    "^="                        => PY_CIRCUMFLEXEQUAL
    "<<="                       => PY_LEFTSHIFTEQUAL
    ">>="                       => PY_RIGHTSHIFTEQUAL
    "**="                       => PY_DOUBLESTAREQUAL
    "//"                        => PY_DOUBLESLASH
    "//="                       => PY_DOUBLESLASHEQUAL
    "@"                         => PY_AT
    "@="                        => PY_ATEQUAL
    "->"                        => PY_RARROW
    "..."                       => PY_ELLIPSIS
    ":="                        => PY_COLONEQUAL

    /* These win only where the closing quotes are missing, since they are shorter without them. */
    {OPEN_SINGLE}|{OPEN_DOUBLE}             => PY_ERRORTOKEN
    {OPEN_LONG_SINGLE}|{OPEN_LONG_DOUBLE}   => PY_ERRORTOKEN
    .                                       => PY_ERRORTOKEN
}

<STATEMENT,BRACKETS,FIELD,FIELD_BRACKETS>{
    {OPEN_F_SINGLE}             { yymore(); yy_push_state(F_SINGLE, yyscanner); }
    {OPEN_F_DOUBLE}             { yymore(); yy_push_state(F_DOUBLE, yyscanner); }
    {F_PREFIX}'{3}              { yymore(); yy_push_state(F_LONG_SINGLE, yyscanner); }
    {F_PREFIX}\"{3}             { yymore(); yy_push_state(F_LONG_DOUBLE, yyscanner); }
}

<F_SINGLE>'                     |
<F_DOUBLE>\"                    |
<F_LONG_SINGLE>'{3}             |
<F_LONG_DOUBLE>\"{3}            {
                                    if (yy_top_state(yyscanner) == YY_START) {
                                        while (YY_START >= F_SINGLE)
                                            yy_pop_state(yyscanner);
                                        return PY_ERRORTOKEN; /* a format is not closed */
                                    }
                                    yy_pop_state(yyscanner);
                                    if (YY_START < F_SINGLE)
                                        return PY_STRING;
                                    yymore();
                                }
<F_SINGLE,F_DOUBLE>[\r\n]       {
                                    yyless(yyleng - 1);
                                    while (YY_START >= F_SINGLE)
                                        yy_pop_state(yyscanner);
                                    return PY_ERRORTOKEN;
                                }
<F_SINGLE,F_DOUBLE,F_LONG_SINGLE,F_LONG_DOUBLE>{
    "{"                         { yymore(); yy_push_state(FIELD, yyscanner); }
    "{{"                        {
                                    if (yy_top_state(yyscanner) == YY_START) {
                                        yy_push_state(FIELD, yyscanner);
                                        yy_push_state(FIELD_BRACKETS, yyscanner);
                                    }
                                    yymore();
                                }
    "}"                         {
                                    if (yy_top_state(yyscanner) == YY_START)
                                        yy_pop_state(yyscanner);
                                    yymore();
                                }
    [^'"\\{}\r\n]+|{F_ESCAPE}   yymore();
    (?s:.)                      yymore();
}

<FIELD>{
    "}"                         { yymore(); yy_pop_state(yyscanner); }
    ":"                         { yymore(); BEGIN(yy_top_state(yyscanner)); }
}
<FIELD_BRACKETS>[)\]}]          { yymore(); yy_pop_state(yyscanner); }
<FIELD,FIELD_BRACKETS>{
    [(\[{]                      { yymore(); yy_push_state(FIELD_BRACKETS, yyscanner); }
    {OPEN_SINGLE}'|{OPEN_LONG_SINGLE}'{3}       yymore();
    {OPEN_DOUBLE}\"|{OPEN_LONG_DOUBLE}\"{3}     yymore();
    {OPEN_F_SINGLE}'|{OPEN_F_DOUBLE}\"          yymore();
    {NAME}|{COMMENT}|[^'"]                      yymore();
    {OPEN_SINGLE}|{OPEN_DOUBLE}|{OPEN_LONG_SINGLE}|{OPEN_LONG_DOUBLE} {
                                    while (YY_START >= F_SINGLE)
                                        yy_pop_state(yyscanner);
                                    return PY_ERRORTOKEN;
                                }
}
