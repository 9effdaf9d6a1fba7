/* CSV tokens (RFC 4180), as in specs/csv.l. */
%option noyywrap nounput noinput never-interactive
%{
#include "tokens.h"
%}
%%
[^,"\r\n][^,\r\n]*                         return T1;
\"([^"]|\"\")*\"                           return T2;
","                                        return T3;
\r\n|\r|\n                                 return T4;
\"([^"]|\"\")*(\"[^,"\r\n][^,\r\n]*)?      return T5;
%%
#include "flex_driver.h"
