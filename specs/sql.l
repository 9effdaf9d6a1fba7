/* SQL, as people write it and as the dump programs of PostgreSQL, MySQL and SQLite do.
 *
 * The default dialect is the standard's, with what PostgreSQL adds (E'...' strings, dollar quotes,
 * $1, ::, free-form operators, psql's commands and the rows of COPY), `names`, and ? for a
 * parameter. To choose another, start in POSTGRESQL_DIALECT, MYSQL_DIALECT or SQLITE_DIALECT.
 *
 * Dialects differ on which words are reserved. Those that shape statements have tokens here; the
 * rest, such as the names of types and functions, are SQL_IDENTIFIER.
 */

%top{
enum sql_token {
    SQL_END_OF_INPUT,
    SQL_INVALID, /* a stray byte, or a comment, string, name or COPY that is not closed */

    SQL_IDENTIFIER, SQL_QUOTED_IDENTIFIER, SQL_PARAMETER, SQL_INTEGER, SQL_DECIMAL, SQL_STRING,
    SQL_ESCAPE_STRING, SQL_BIT_STRING, SQL_HEX_STRING, SQL_DOLLAR_STRING,

    /* Keywords */
    SQL_ADD, SQL_ALL, SQL_ALTER, SQL_AND, SQL_ANY, SQL_ARRAY, SQL_AS, SQL_ASC, SQL_BEGIN,
    SQL_BETWEEN, SQL_BOTH, SQL_BY, SQL_CASCADE, SQL_CASE, SQL_CAST, SQL_CHECK, SQL_COLLATE,
    SQL_COLUMN, SQL_COMMIT, SQL_CONSTRAINT, SQL_CREATE, SQL_CROSS, SQL_CURRENT, SQL_CURRENT_DATE,
    SQL_CURRENT_TIME, SQL_CURRENT_TIMESTAMP, SQL_CURRENT_USER, SQL_DEFAULT, SQL_DELETE, SQL_DESC,
    SQL_DISTINCT, SQL_DROP, SQL_ELSE, SQL_END, SQL_ESCAPE, SQL_EXCEPT, SQL_EXISTS, SQL_FALSE,
    SQL_FETCH, SQL_FILTER, SQL_FOR, SQL_FOREIGN, SQL_FROM, SQL_FULL, SQL_GRANT, SQL_GROUP,
    SQL_HAVING, SQL_IF, SQL_IN, SQL_INDEX, SQL_INNER, SQL_INSERT, SQL_INTERSECT, SQL_INTERVAL,
    SQL_INTO, SQL_IS, SQL_JOIN, SQL_KEY, SQL_LATERAL, SQL_LEADING, SQL_LEFT, SQL_LIKE, SQL_LIMIT,
    SQL_MERGE, SQL_NATURAL, SQL_NOT, SQL_NULL, SQL_OFFSET, SQL_ON, SQL_ONLY, SQL_OR, SQL_ORDER,
    SQL_OUTER, SQL_OVER, SQL_PARTITION, SQL_PRIMARY, SQL_RECURSIVE, SQL_REFERENCES, SQL_RETURNING,
    SQL_REVOKE, SQL_RIGHT, SQL_ROLLBACK, SQL_ROW, SQL_ROWS, SQL_SAVEPOINT, SQL_SELECT, SQL_SET,
    SQL_SIMILAR, SQL_SOME, SQL_TABLE, SQL_THEN, SQL_TO, SQL_TRAILING, SQL_TRANSACTION, SQL_TRIGGER,
    SQL_TRUE, SQL_TRUNCATE, SQL_UNION, SQL_UNIQUE, SQL_UPDATE, SQL_USING, SQL_VALUES, SQL_VIEW,
    SQL_WHEN, SQL_WHERE, SQL_WINDOW, SQL_WITH,

    /* Operators and punctuation */
    SQL_LEFT_PAREN, SQL_RIGHT_PAREN, SQL_LEFT_BRACKET, SQL_RIGHT_BRACKET, SQL_LEFT_BRACE,
    SQL_RIGHT_BRACE, SQL_COMMA, SQL_SEMICOLON, SQL_DOT, SQL_COLON, SQL_DOUBLE_COLON, SQL_ASSIGN,
    SQL_ARROW, SQL_PLUS, SQL_MINUS, SQL_STAR, SQL_SLASH, SQL_PERCENT, SQL_CARET, SQL_CONCATENATE,
    SQL_EQUAL, SQL_NOT_EQUAL, SQL_LESS, SQL_GREATER, SQL_LESS_EQUAL, SQL_GREATER_EQUAL,
    SQL_OTHER_OPERATOR,

    /* What psql reads by itself */
    SQL_PSQL_COMMAND, /* such as \connect, with the rest of its line */
    SQL_COPY_ROW,     /* a line of data after COPY ... FROM stdin, with its line end */
    SQL_END_OF_COPY   /* the line \. after the rows */
};
}

%option bom caseless nodefault noinput nounput noyywrap stack noyy_top_state
%option extern-tokens
%token SQL_END_OF_INPUT "the end of the input"

%x COMMENT TAGGED_STRING

/* The caller's choices, which last. */
%s POSTGRESQL_DIALECT MYSQL_DIALECT SQLITE_DIALECT

/* INITIAL reads only how an input opens, and then chooses one of these until that input ends. */
%s DEFAULT_DIALECT MYSQL_DUMP SQLITE_DUMP

/* COPY ... FROM stdin has three parts: up to its semicolon, the rest of that line, and the rows. */
%s COPY_STATEMENT BEFORE_ROWS
%x COPY_ROWS

/* MySQL's comments that open with an exclamation mark */
%x VERSION_COMMENT

ANY                 (?s:.)
BLANK               [ \t\f\v]
NEWLINE             \r\n|\r|\n
SPACE               [ \t\f\v\r\n]
REST_OF_LINE        [^\r\n]*
FLAT_COMMENT        "/*"{..}"*/"
OPEN_FLAT_COMMENT   "/*"{~}({ANY}*"*/"{ANY}*)

LETTER              [a-z_\x80-\xff]
IN_NAME             {LETTER}|[0-9$]
NAME                {LETTER}{IN_NAME}*
TAG                 \${LETTER}({LETTER}|[0-9])*\$

/* The spaces, dashes and quotes that word processors put in, and a byte-order mark, in UTF-8. */
LOOKALIKE           \xc2\xa0|\xe2\x80[\x80-\x8a\x90-\xa9\xaf]|\xef\xbb\xbf

DIGITS              [0-9](_?[0-9])*
BASED_INTEGER       0x(_?[0-9a-f])+|0o(_?[0-7])+|0b(_?[01])+
EXPONENT            e[+-]?{DIGITS}

OPEN_STRING         '([^']|'')*
OPEN_ESCAPED        '([^'\\]|''|\\{ANY})*
OPEN_ESCAPED_DOUBLE \"([^"\\]|\"\"|\\{ANY})*
OPEN_DOLLAR_STRING  "$$"(\$?[^$])*
OPEN_NAME           \"([^"]|\"\")*
OPEN_BACKTICK_NAME  `([^`]|``)*

VERSION_START       "/*"(?-i:M)?"!"
MYSQL_LINE_COMMENT  ("#"|"--"{BLANK}){REST_OF_LINE}|"--"

/* The first lines of MySQL's dumps that do not open with a version comment. Sequel Ace's is stars. */
MYSQL_BANNER        "-- "("phpMyAdmin SQL Dump"|"Adminer "[^ \r\n]+" "(MySQL|MariaDB))|"# "\*{8}

PSQL_COMMAND        \\([a-z][a-z_+]*|[!?])
PSQL_COPY           \\copy{BLANK}{REST_OF_LINE}from{BLANK}+stdin{REST_OF_LINE}

/* What follows COPY if its rows are in the input. */
GAP                 ({SPACE}|"--"{REST_OF_LINE}[\r\n]|{FLAT_COMMENT})+
TABLE               (({NAME}|{OPEN_NAME}\")\.?)+
COLUMNS             "("([^"();]|{OPEN_NAME}\")*")"
FROM_STDIN          {GAP}{TABLE}({GAP}|{GAP}?{COLUMNS}{GAP}?)from{GAP}stdin({SPACE}|[;(/-])

/* PostgreSQL takes any run of these marks that starts no comment, such as ->>, <-> and !~*. It may
 * end in a sign only if it has a mark that the standard lacks, so a<-1 is a < -1. */
MARK                [-+*/<>=~!@#%^&|?]
RUN                 ({MARK}+){-}({MARK}*("--"|"/*"){MARK}*)
OPERATOR            {RUN}{-}([-+*/<>=]*[-+])

/* The default leaves out what the standard reads as two tokens, as in a=?, a!=-1 and a+~b. */
DEFAULT_OPERATOR    {RUN}{-}(.*\?.*|.*[-+~!@/])|(-?[~!@#%^&|<>=])+
BUILT_IN_OPERATOR   "?"([-#&|@~]|"||"|"-|"|"@>"|"<@")|"@?"|"#-"|"-|-"|"|/"|"||/"

%%

<INITIAL>{
    {MYSQL_BANNER}{REST_OF_LINE}                BEGIN(MYSQL_DUMP);
    {SPACE}+|"--"{REST_OF_LINE}                 ;
    ""/{VERSION_START}                          BEGIN(MYSQL_DUMP);
    ""/"/*!"({SPACE}|\*)*[@\\][a-z]             BEGIN(DEFAULT_DIALECT); /* a comment for Doxygen */
    ""/(?-i:"PRAGMA foreign_keys=OFF;")         BEGIN(SQLITE_DUMP);
    ""/{ANY}                                    BEGIN(DEFAULT_DIALECT);
}
<DEFAULT_DIALECT,MYSQL_DUMP,SQLITE_DUMP><<EOF>> { BEGIN(INITIAL); yyterminate(); }

    /* The comments of the standard and of PostgreSQL nest. */
<INITIAL,DEFAULT_DIALECT,POSTGRESQL_DIALECT,COPY_STATEMENT,BEFORE_ROWS,COMMENT>{
    "/*"                        yy_push_state(COMMENT);
}
<COMMENT>{
    "*/"                        yy_pop_state();
    [^*/]+|[*/]                 ;
    <<EOF>>                     {
                                    while (YY_START == COMMENT)
                                        yy_pop_state();
                                    return SQL_INVALID;
                                }
}

    /* No pattern can ask for the same tag twice, so yymore gathers the string piece by piece. */
<TAGGED_STRING>{
    {TAG}                       {
        size_t length = (size_t)yyleng, tag_length = 2, same = 0;
        while (yytext[length - tag_length] != '$')
            tag_length++;
        while (same < tag_length && yytext[same] == yytext[length - tag_length + same])
            same++;
        if (same == tag_length && length >= 2 * tag_length) {
            yy_pop_state();
            return SQL_DOLLAR_STRING;
        }
        yyless(yyleng - 1); /* this $ may begin the closing tag */
        yymore();
    }
    [^$]+|\$                    yymore();
    <<EOF>>                     => SQL_INVALID { yy_pop_state(); }
}

<DEFAULT_DIALECT,POSTGRESQL_DIALECT>{
    copy/{FROM_STDIN}           => SQL_IDENTIFIER { yy_push_state(COPY_STATEMENT); }
    {PSQL_COPY}/[\r\n]          => SQL_PSQL_COMMAND { yy_push_state(BEFORE_ROWS); }
}
<COPY_STATEMENT>";"             => SQL_SEMICOLON { BEGIN(BEFORE_ROWS); }
<BEFORE_ROWS>{
    {BLANK}+                    ;
    {NEWLINE}                   ;
    {NEWLINE}/{ANY}             BEGIN(COPY_ROWS);
}
<COPY_STATEMENT,BEFORE_ROWS><<EOF>> yy_pop_state();
<COPY_ROWS>{
    "\\."{NEWLINE}?             => SQL_END_OF_COPY { yy_pop_state(); }
    {REST_OF_LINE}{NEWLINE}|[^\r\n]+    => SQL_COPY_ROW
    <<EOF>>                     => SQL_INVALID { yy_pop_state(); }
}

    /* The rules of all dialects */
<DEFAULT_DIALECT,POSTGRESQL_DIALECT,COPY_STATEMENT,MYSQL_DIALECT,MYSQL_DUMP,SQLITE_DIALECT,SQLITE_DUMP>{
    {SPACE}+                    ;
}
<DEFAULT_DIALECT,POSTGRESQL_DIALECT,COPY_STATEMENT,BEFORE_ROWS,MYSQL_DIALECT,MYSQL_DUMP,SQLITE_DIALECT,SQLITE_DUMP>{
    add                         => SQL_ADD
    all                         => SQL_ALL
    alter                       => SQL_ALTER
    and                         => SQL_AND
    any                         => SQL_ANY
    array                       => SQL_ARRAY
    as                          => SQL_AS
    asc                         => SQL_ASC
    begin                       => SQL_BEGIN
    between                     => SQL_BETWEEN
    both                        => SQL_BOTH
    by                          => SQL_BY
    cascade                     => SQL_CASCADE
    case                        => SQL_CASE
    cast                        => SQL_CAST
    check                       => SQL_CHECK
    collate                     => SQL_COLLATE
    column                      => SQL_COLUMN
    commit                      => SQL_COMMIT
    constraint                  => SQL_CONSTRAINT
    create                      => SQL_CREATE
    cross                       => SQL_CROSS
    current                     => SQL_CURRENT
    current_date                => SQL_CURRENT_DATE
    current_time                => SQL_CURRENT_TIME
    current_timestamp           => SQL_CURRENT_TIMESTAMP
    current_user                => SQL_CURRENT_USER
    default                     => SQL_DEFAULT
    delete                      => SQL_DELETE
    desc                        => SQL_DESC
    distinct                    => SQL_DISTINCT
    drop                        => SQL_DROP
    else                        => SQL_ELSE
    end                         => SQL_END
    escape                      => SQL_ESCAPE
    except                      => SQL_EXCEPT
    exists                      => SQL_EXISTS
    false                       => SQL_FALSE
    fetch                       => SQL_FETCH
    filter                      => SQL_FILTER
    for                         => SQL_FOR
    foreign                     => SQL_FOREIGN
    from                        => SQL_FROM
    full                        => SQL_FULL
    grant                       => SQL_GRANT
    group                       => SQL_GROUP
    having                      => SQL_HAVING
    if                          => SQL_IF
    in                          => SQL_IN
    index                       => SQL_INDEX
    inner                       => SQL_INNER
    insert                      => SQL_INSERT
    intersect                   => SQL_INTERSECT
    interval                    => SQL_INTERVAL
    into                        => SQL_INTO
    is                          => SQL_IS
    join                        => SQL_JOIN
    key                         => SQL_KEY
    lateral                     => SQL_LATERAL
    leading                     => SQL_LEADING
    left                        => SQL_LEFT
    like                        => SQL_LIKE
    limit                       => SQL_LIMIT
    merge                       => SQL_MERGE
    natural                     => SQL_NATURAL
    not                         => SQL_NOT
    null                        => SQL_NULL
    offset                      => SQL_OFFSET
    on                          => SQL_ON
    only                        => SQL_ONLY
    or                          => SQL_OR
    order                       => SQL_ORDER
    outer                       => SQL_OUTER
    over                        => SQL_OVER
    partition                   => SQL_PARTITION
    primary                     => SQL_PRIMARY
    recursive                   => SQL_RECURSIVE
    references                  => SQL_REFERENCES
    returning                   => SQL_RETURNING
    revoke                      => SQL_REVOKE
    right                       => SQL_RIGHT
    rollback                    => SQL_ROLLBACK
    row                         => SQL_ROW
    rows                        => SQL_ROWS
    savepoint                   => SQL_SAVEPOINT
    select                      => SQL_SELECT
    set                         => SQL_SET
    similar                     => SQL_SIMILAR
    some                        => SQL_SOME
    table                       => SQL_TABLE
    then                        => SQL_THEN
    to                          => SQL_TO
    trailing                    => SQL_TRAILING
    transaction                 => SQL_TRANSACTION
    trigger                     => SQL_TRIGGER
    true                        => SQL_TRUE
    truncate                    => SQL_TRUNCATE
    union                       => SQL_UNION
    unique                      => SQL_UNIQUE
    update                      => SQL_UPDATE
    using                       => SQL_USING
    values                      => SQL_VALUES
    view                        => SQL_VIEW
    when                        => SQL_WHEN
    where                       => SQL_WHERE
    window                      => SQL_WINDOW
    with                        => SQL_WITH
    {NAME}{&}(.*{LOOKALIKE}.*)  => SQL_INVALID
    {NAME}                      => SQL_IDENTIFIER

    {DIGITS}|{BASED_INTEGER}                        => SQL_INTEGER
    ({DIGITS}\.?|{DIGITS}?\.{DIGITS}){EXPONENT}?    => SQL_DECIMAL

    b'[^']*'                    => SQL_BIT_STRING
    x'[^']*'                    => SQL_HEX_STRING
    {OPEN_BACKTICK_NAME}`       => SQL_QUOTED_IDENTIFIER
    {OPEN_BACKTICK_NAME}        => SQL_INVALID

    "("                         => SQL_LEFT_PAREN
    ")"                         => SQL_RIGHT_PAREN
    "{"                         => SQL_LEFT_BRACE
    "}"                         => SQL_RIGHT_BRACE
    ","                         => SQL_COMMA
    ";"                         => SQL_SEMICOLON
    "."                         => SQL_DOT
    ":"                         => SQL_COLON
    "::"                        => SQL_DOUBLE_COLON
    ":="                        => SQL_ASSIGN
    "=>"                        => SQL_ARROW
    "+"                         => SQL_PLUS
    "-"                         => SQL_MINUS
    "*"                         => SQL_STAR
    "/"                         => SQL_SLASH
    "%"                         => SQL_PERCENT
    "^"                         => SQL_CARET
    "||"                        => SQL_CONCATENATE
    "="                         => SQL_EQUAL
    "<>"|"!="                   => SQL_NOT_EQUAL
    "<"                         => SQL_LESS
    ">"                         => SQL_GREATER
    "<="                        => SQL_LESS_EQUAL
    ">="                        => SQL_GREATER_EQUAL
}

    /* The rules in which dialects differ. One for an open string, name or comment wins only where
     * the closing mark is missing, since it is shorter without it. */
<DEFAULT_DIALECT,POSTGRESQL_DIALECT,COPY_STATEMENT,BEFORE_ROWS>{
    "--"{REST_OF_LINE}          ;
    "["                         => SQL_LEFT_BRACKET
    "]"                         => SQL_RIGHT_BRACKET
    \$[0-9]+                    => SQL_PARAMETER
    (u&)?{OPEN_NAME}\"          => SQL_QUOTED_IDENTIFIER
    (n|u&)?{OPEN_STRING}'       => SQL_STRING
    e{OPEN_ESCAPED}'            => SQL_ESCAPE_STRING
    {OPEN_DOLLAR_STRING}"$$"    => SQL_DOLLAR_STRING
    {TAG}                       { yy_push_state(TAGGED_STRING); yymore(); }

    {PSQL_COMMAND}({BLANK}{REST_OF_LINE})?  => SQL_PSQL_COMMAND
    {PSQL_COMMAND}[^ \t\f\v\r\n]            => SQL_INVALID
    (u&)?{OPEN_NAME}|(n|u&)?{OPEN_STRING}   => SQL_INVALID
    e{OPEN_ESCAPED}|{OPEN_DOLLAR_STRING}    => SQL_INVALID
}
<DEFAULT_DIALECT,COPY_STATEMENT,BEFORE_ROWS>{
    "?"                                     => SQL_PARAMETER
    {DEFAULT_OPERATOR}|{BUILT_IN_OPERATOR}  => SQL_OTHER_OPERATOR

    /* What looks like such an operator may be a parameter, as in ?-1, or may run into a comment. */
    "?"/"-"[-0-9?]                          => SQL_PARAMETER
    "?"/"||"['?]                            => SQL_PARAMETER
    "||"/"/*"                               => SQL_CONCATENATE
    "|"/"/*"                                => SQL_OTHER_OPERATOR
    ("#"|"-|")/"--"                         => SQL_OTHER_OPERATOR
}
<POSTGRESQL_DIALECT>{
    {OPERATOR}{-}(.*[-/])                   => SQL_OTHER_OPERATOR
    {OPERATOR}{&}(.+"/")/[^*]               => SQL_OTHER_OPERATOR
    {OPERATOR}{&}(.*"-")/[^-]               => SQL_OTHER_OPERATOR
}

<MYSQL_DIALECT,MYSQL_DUMP>{
    {MYSQL_LINE_COMMENT}                        ;
    "-"/"-"[^ \t\f\v\r\n]                       => SQL_MINUS
    {VERSION_START}                             yy_push_state(VERSION_COMMENT);
    {FLAT_COMMENT}{-}({VERSION_START}{ANY}*)    ;
    ([0-9]+{LETTER}|\$){IN_NAME}*               => SQL_IDENTIFIER
    n?{OPEN_ESCAPED}'|{OPEN_ESCAPED_DOUBLE}\"   => SQL_STRING
    "?"                                         => SQL_PARAMETER
    [~!@&|]|"@@"|"&&"|"<<"|">>"|"<=>"|"->"">"?  => SQL_OTHER_OPERATOR
    n?{OPEN_ESCAPED}|{OPEN_ESCAPED_DOUBLE}      => SQL_INVALID
    {OPEN_FLAT_COMMENT}{-}({VERSION_START}{ANY}*)   => SQL_INVALID
}

    /* MySQL runs the text of a version comment, so a string in it may hide its end. */
<VERSION_COMMENT>{
    "*/"                                        yy_pop_state();
    {OPEN_ESCAPED}'|{OPEN_ESCAPED_DOUBLE}\"     ;
    {OPEN_BACKTICK_NAME}`|{FLAT_COMMENT}        ;
    {MYSQL_LINE_COMMENT}|{IN_NAME}+|{ANY}       ;
    <<EOF>>                                     => SQL_INVALID { yy_pop_state(); }
}

<SQLITE_DIALECT,SQLITE_DUMP>{
    "--"{REST_OF_LINE}|{FLAT_COMMENT}           ;
    {OPEN_NAME}\"|"["[^\]]*"]"                  => SQL_QUOTED_IDENTIFIER
    {OPEN_STRING}'                              => SQL_STRING
    "?"[0-9]*|[:@$]{IN_NAME}+                   => SQL_PARAMETER
    [~&|]|"=="|"<<"|">>"|"->"">"?               => SQL_OTHER_OPERATOR
    {OPEN_NAME}|"["[^\]]*|{OPEN_STRING}         => SQL_INVALID
    {OPEN_FLAT_COMMENT}                         => SQL_INVALID
}

.                               => SQL_INVALID
