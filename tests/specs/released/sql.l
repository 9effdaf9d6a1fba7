/* SQL: the standard's tokens, and what PostgreSQL adds to them (E'...' strings, dollar quotes,
 * $1, :: and free-form operators). MySQL's and SQLite's `names` are read too.
 *
 * Dialects differ on which words are reserved. Those that shape statements have tokens here; the
 * rest, such as the names of types and functions, are SQL_IDENTIFIER.
 */

%top{
enum sql_token {
    SQL_END_OF_INPUT,
    SQL_INVALID, /* a stray byte, or a comment, string or name that is not closed */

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
    SQL_OTHER_OPERATOR
};
}

%{
#include <string.h>

/* Does this text, which starts with a $tag$, end with a second one that is the same? */
static int ends_with_its_tag(const char *text, size_t length)
{
    size_t tag_length = (size_t)(strchr(text + 1, '$') - text) + 1;
    return length >= 2 * tag_length && memcmp(text, text + length - tag_length, tag_length) == 0;
}
%}

%option bom caseless nodefault noinput nounput noyywrap stack noyy_top_state

%x COMMENT TAGGED_STRING

LETTER              [a-z_\x80-\xff]
TAG                 \${LETTER}({LETTER}|[0-9])*\$

DIGITS              [0-9](_?[0-9])*
BASED_INTEGER       0x(_?[0-9a-f])+|0o(_?[0-7])+|0b(_?[01])+
EXPONENT            e[+-]?{DIGITS}

OPEN_STRING         (n|u&)?'([^']|'')*
OPEN_ESCAPE_STRING  e'([^'\\]|''|\\(.|\n))*
OPEN_DOLLAR_STRING  "$$"(\$?[^$])*
OPEN_NAME           (u&)?\"([^"]|\"\")*
OPEN_BACKTICK_NAME  `([^`]|``)*

/* Such as ->>, @>, <-> and !~*. None ends in a sign, so a<-1 is a < -1, and none holds the start
 * of a comment. */
OPERATOR            (-?[~!@#%^&|<>=])+|!?~~?\*

%%

[ \t\r\n\f\v]+                  ;
"--"[^\r\n]*                    ;

    /* Comments nest. */
<INITIAL,COMMENT>"/*"           yy_push_state(COMMENT);
<COMMENT>{
    "*/"                        yy_pop_state();
    [^*/]+|[*/]                 ;
    <<EOF>>                     {
                                    while (YY_START == COMMENT)
                                        yy_pop_state();
                                    return SQL_INVALID;
                                }
}

add                             return SQL_ADD;
all                             return SQL_ALL;
alter                           return SQL_ALTER;
and                             return SQL_AND;
any                             return SQL_ANY;
array                           return SQL_ARRAY;
as                              return SQL_AS;
asc                             return SQL_ASC;
begin                           return SQL_BEGIN;
between                         return SQL_BETWEEN;
both                            return SQL_BOTH;
by                              return SQL_BY;
cascade                         return SQL_CASCADE;
case                            return SQL_CASE;
cast                            return SQL_CAST;
check                           return SQL_CHECK;
collate                         return SQL_COLLATE;
column                          return SQL_COLUMN;
commit                          return SQL_COMMIT;
constraint                      return SQL_CONSTRAINT;
create                          return SQL_CREATE;
cross                           return SQL_CROSS;
current                         return SQL_CURRENT;
current_date                    return SQL_CURRENT_DATE;
current_time                    return SQL_CURRENT_TIME;
current_timestamp               return SQL_CURRENT_TIMESTAMP;
current_user                    return SQL_CURRENT_USER;
default                         return SQL_DEFAULT;
delete                          return SQL_DELETE;
desc                            return SQL_DESC;
distinct                        return SQL_DISTINCT;
drop                            return SQL_DROP;
else                            return SQL_ELSE;
end                             return SQL_END;
escape                          return SQL_ESCAPE;
except                          return SQL_EXCEPT;
exists                          return SQL_EXISTS;
false                           return SQL_FALSE;
fetch                           return SQL_FETCH;
filter                          return SQL_FILTER;
for                             return SQL_FOR;
foreign                         return SQL_FOREIGN;
from                            return SQL_FROM;
full                            return SQL_FULL;
grant                           return SQL_GRANT;
group                           return SQL_GROUP;
having                          return SQL_HAVING;
if                              return SQL_IF;
in                              return SQL_IN;
index                           return SQL_INDEX;
inner                           return SQL_INNER;
insert                          return SQL_INSERT;
intersect                       return SQL_INTERSECT;
interval                        return SQL_INTERVAL;
into                            return SQL_INTO;
is                              return SQL_IS;
join                            return SQL_JOIN;
key                             return SQL_KEY;
lateral                         return SQL_LATERAL;
leading                         return SQL_LEADING;
left                            return SQL_LEFT;
like                            return SQL_LIKE;
limit                           return SQL_LIMIT;
merge                           return SQL_MERGE;
natural                         return SQL_NATURAL;
not                             return SQL_NOT;
null                            return SQL_NULL;
offset                          return SQL_OFFSET;
on                              return SQL_ON;
only                            return SQL_ONLY;
or                              return SQL_OR;
order                           return SQL_ORDER;
outer                           return SQL_OUTER;
over                            return SQL_OVER;
partition                       return SQL_PARTITION;
primary                         return SQL_PRIMARY;
recursive                       return SQL_RECURSIVE;
references                      return SQL_REFERENCES;
returning                       return SQL_RETURNING;
revoke                          return SQL_REVOKE;
right                           return SQL_RIGHT;
rollback                        return SQL_ROLLBACK;
row                             return SQL_ROW;
rows                            return SQL_ROWS;
savepoint                       return SQL_SAVEPOINT;
select                          return SQL_SELECT;
set                             return SQL_SET;
similar                         return SQL_SIMILAR;
some                            return SQL_SOME;
table                           return SQL_TABLE;
then                            return SQL_THEN;
to                              return SQL_TO;
trailing                        return SQL_TRAILING;
transaction                     return SQL_TRANSACTION;
trigger                         return SQL_TRIGGER;
true                            return SQL_TRUE;
truncate                        return SQL_TRUNCATE;
union                           return SQL_UNION;
unique                          return SQL_UNIQUE;
update                          return SQL_UPDATE;
using                           return SQL_USING;
values                          return SQL_VALUES;
view                            return SQL_VIEW;
when                            return SQL_WHEN;
where                           return SQL_WHERE;
window                          return SQL_WINDOW;
with                            return SQL_WITH;

{LETTER}({LETTER}|[0-9$])*      return SQL_IDENTIFIER;
{OPEN_NAME}\"                   return SQL_QUOTED_IDENTIFIER;
{OPEN_BACKTICK_NAME}`           return SQL_QUOTED_IDENTIFIER;
"?"|\$[0-9]+                    return SQL_PARAMETER;

{DIGITS}|{BASED_INTEGER}                        return SQL_INTEGER;
({DIGITS}\.?|{DIGITS}?\.{DIGITS}){EXPONENT}?    return SQL_DECIMAL;

{OPEN_STRING}'                  return SQL_STRING;
{OPEN_ESCAPE_STRING}'           return SQL_ESCAPE_STRING;
b'[^']*'                        return SQL_BIT_STRING;
x'[^']*'                        return SQL_HEX_STRING;
{OPEN_DOLLAR_STRING}"$$"        return SQL_DOLLAR_STRING;

    /* No pattern can ask for the same tag twice, so yymore gathers the string piece by piece. */
{TAG}                           { BEGIN(TAGGED_STRING); yymore(); }
<TAGGED_STRING>{
    {TAG}                       {
                                    if (ends_with_its_tag(yytext, (size_t)yyleng)) {
                                        BEGIN(INITIAL);
                                        return SQL_DOLLAR_STRING;
                                    }
                                    yyless(yyleng - 1); /* this $ may begin the closing tag */
                                    yymore();
                                }
    [^$]+|\$                    yymore();
    <<EOF>>                     { BEGIN(INITIAL); return SQL_INVALID; }
}

"("                             return SQL_LEFT_PAREN;
")"                             return SQL_RIGHT_PAREN;
"["                             return SQL_LEFT_BRACKET;
"]"                             return SQL_RIGHT_BRACKET;
"{"                             return SQL_LEFT_BRACE;
"}"                             return SQL_RIGHT_BRACE;
","                             return SQL_COMMA;
";"                             return SQL_SEMICOLON;
"."                             return SQL_DOT;
":"                             return SQL_COLON;
"::"                            return SQL_DOUBLE_COLON;
":="                            return SQL_ASSIGN;
"=>"                            return SQL_ARROW;
"+"                             return SQL_PLUS;
"-"                             return SQL_MINUS;
"*"                             return SQL_STAR;
"/"                             return SQL_SLASH;
"%"                             return SQL_PERCENT;
"^"                             return SQL_CARET;
"||"                            return SQL_CONCATENATE;
"="                             return SQL_EQUAL;
"<>"|"!="                       return SQL_NOT_EQUAL;
"<"                             return SQL_LESS;
">"                             return SQL_GREATER;
"<="                            return SQL_LESS_EQUAL;
">="                            return SQL_GREATER_EQUAL;
{OPERATOR}                      return SQL_OTHER_OPERATOR;

    /* These win only where the closing mark is missing, since they are shorter without it. */
{OPEN_STRING}                   return SQL_INVALID;
{OPEN_ESCAPE_STRING}            return SQL_INVALID;
{OPEN_DOLLAR_STRING}            return SQL_INVALID;
{OPEN_NAME}                     return SQL_INVALID;
{OPEN_BACKTICK_NAME}            return SQL_INVALID;
.                               return SQL_INVALID;
