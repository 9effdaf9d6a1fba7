/* HTML: text and references, with start conditions for tags and comments. */
%option noyywrap nounput noinput never-interactive
%x TAG COMMENT
%{
#include "tokens.h"
%}
NAME  [A-Za-z_:][A-Za-z0-9_:.-]*
%%
[^<&]+                          return T1;
"&"{NAME}";"                    return T2;
"&#"([0-9]+|x[0-9a-fA-F]+)";"   return T3;
"<"{NAME}                       { BEGIN(TAG); return T4; }
"</"{NAME}                      { BEGIN(TAG); return T5; }
"<!"[A-Za-z][^>]*">"            return T6;
"<?"[^>]*">"                    return T7;
"<!--"                          BEGIN(COMMENT);
.                               return T8;
<TAG>{
    [ \t\r\n]+                  ;
    {NAME}                      return T9;
    "="                         return T10;
    \"[^"]*\"|'[^']*'           return T11;
    ">"                         { BEGIN(INITIAL); return T12; }
    "/>"                        { BEGIN(INITIAL); return T13; }
    .                           return T8;
}
<COMMENT>{
    "-->"                       BEGIN(INITIAL);
    [^-]+|"-"                   ;
}
<<EOF>>                         { BEGIN(INITIAL); yyterminate(); }
%%
#include "flex_driver.h"
