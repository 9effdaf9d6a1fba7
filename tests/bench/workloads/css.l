/* CSS tokens, much as CSS Syntax Level 3 has them. */
%option noyywrap nounput noinput never-interactive
%{
#include "tokens.h"
%}
ESCAPE    \\[^\n]
START     [A-Za-z_\x80-\xff]|{ESCAPE}
PART      [-A-Za-z0-9_\x80-\xff]|{ESCAPE}
NAME      ("--"|"-"?{START}){PART}*
NUMBER    [+-]?([0-9]+|[0-9]*"."[0-9]+)([eE][+-]?[0-9]+)?
STRING    \"([^"\\\n]|\\(.|\n))*\"|'([^'\\\n]|\\(.|\n))*'
%%
[ \t\r\n\f]+                          ;
"/*"([^*]|"*"+[^*/])*"*"+"/"          ;
(?i:"url(")[^"'() \t\r\n]*")"         return T1;
{NAME}"("                             return T2;
{NAME}                                return T3;
"@"{NAME}                             return T4;
"#"{PART}+                            return T5;
{STRING}                              return T6;
{NUMBER}                              return T7;
{NUMBER}"%"                           return T8;
{NUMBER}{NAME}                        return T9;
"!"[ \t]*(?i:"important")             return T10;
[~|^$*]"="                            return T11;
":"                                   return T12;
";"                                   return T13;
","                                   return T14;
"("                                   return T15;
")"                                   return T16;
"["                                   return T17;
"]"                                   return T18;
"{"                                   return T19;
"}"                                   return T20;
.                                     return T21;
%%
#include "flex_driver.h"
