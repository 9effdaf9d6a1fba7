/* Comma-separated values (RFC 4180), with any line ending and in any encoding that extends ASCII.
 *
 * An empty field has no token: it is the gap beside a comma. For a quoted field's value, drop the
 * outer quotes and halve each pair inside. A quote in the middle of a bare field is plain text.
 *
 * For another separator, start in its condition. That separator is then CSV_COMMA, and a comma is
 * plain text.
 */

%top{
enum csv_token {
    CSV_END,
    CSV_INVALID, /* a quoted field that is not closed, or has text after its closing quote */

    CSV_FIELD, CSV_QUOTED_FIELD, CSV_COMMA, CSV_NEWLINE
};
}

%option bom nodefault noinput nounput noyywrap
%option extern-tokens
%token CSV_END "the end of the input"

%s SEMICOLON_SEPARATED TAB_SEPARATED BAR_SEPARATED

OPEN_QUOTED         \"([^"]|\"\")*
UP_TO_COMMA         [^,"\r\n][^,\r\n]*
UP_TO_SEMICOLON     [^;"\r\n][^;\r\n]*
UP_TO_TAB           [^\t"\r\n][^\t\r\n]*
UP_TO_BAR           [^|"\r\n][^|\r\n]*

%%

{OPEN_QUOTED}\"                         => CSV_QUOTED_FIELD
{OPEN_QUOTED}                           => CSV_INVALID
\r\n|\r|\n                              => CSV_NEWLINE

<INITIAL>{
    ","                                 => CSV_COMMA
    {UP_TO_COMMA}                       => CSV_FIELD
    {OPEN_QUOTED}\"{UP_TO_COMMA}        => CSV_INVALID
}
<SEMICOLON_SEPARATED>{
    ";"                                 => CSV_COMMA
    {UP_TO_SEMICOLON}                   => CSV_FIELD
    {OPEN_QUOTED}\"{UP_TO_SEMICOLON}    => CSV_INVALID
}
<TAB_SEPARATED>{
    \t                                  => CSV_COMMA
    {UP_TO_TAB}                         => CSV_FIELD
    {OPEN_QUOTED}\"{UP_TO_TAB}          => CSV_INVALID
}
<BAR_SEPARATED>{
    "|"                                 => CSV_COMMA
    {UP_TO_BAR}                         => CSV_FIELD
    {OPEN_QUOTED}\"{UP_TO_BAR}          => CSV_INVALID
}
