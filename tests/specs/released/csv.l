/* Comma-separated values (RFC 4180), with any line ending and in any encoding that extends ASCII.
 *
 * An empty field has no token: it is the gap beside a comma. For a quoted field's value, drop the
 * outer quotes and halve each pair inside. A quote in the middle of a bare field is plain text.
 */

%top{
enum csv_token {
    CSV_END,
    CSV_INVALID, /* a quoted field that is not closed, or has text after its closing quote */

    CSV_FIELD, CSV_QUOTED_FIELD, CSV_COMMA, CSV_NEWLINE
};
}

%option bom nodefault noinput nounput noyywrap

BARE                [^,"\r\n][^,\r\n]*
OPEN_QUOTED         \"([^"]|\"\")*

%%

{BARE}                          return CSV_FIELD;
{OPEN_QUOTED}\"                 return CSV_QUOTED_FIELD;
","                             return CSV_COMMA;
\r\n|\r|\n                      return CSV_NEWLINE;

{OPEN_QUOTED}(\"{BARE})?        return CSV_INVALID;
