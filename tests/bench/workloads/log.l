/* A web server's log in the combined format: one token and five captures a line. */
%option noyywrap nounput noinput never-interactive
%{
#include "fields.h"

#define FIELD(name) (struct field){yycapture(name).text, yycapture(name).length}
%}
WORD     [^ \n]+
CLIENT   (?<host>{WORD})" "{WORD}" "{WORD}
TIME     "["(?<time>[^\]\n]+)"]"
REQUEST  \"(?<method>[A-Z]+)" "(?<path>{WORD})" HTTP/"[0-9.]+\"
RESULT   (?<status>[0-9]{3})" "([0-9]+|"-")
QUOTED   \"[^"\n]*\"
%%
{CLIENT}" "{TIME}" "{REQUEST}" "{RESULT}" "{QUOTED}" "{QUOTED}\n {
    fields[HOST] = FIELD(host);
    fields[TIME] = FIELD(time);
    fields[METHOD] = FIELD(method);
    fields[PATH] = FIELD(path);
    fields[STATUS] = FIELD(status);
    return REQUEST;
}
.+|\n  return MALFORMED;
%%
#include "flex_driver.h"
