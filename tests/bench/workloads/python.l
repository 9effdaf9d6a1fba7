/* Python tokens. A line break takes the next line's indentation, and means nothing in brackets. */
%option noyywrap nounput noinput never-interactive
%{
#include "tokens.h"

static int depth;
%}
NAME      [A-Za-z_\x80-\xff][A-Za-z0-9_\x80-\xff]*
DIGITS    [0-9](_?[0-9])*
INTEGER   {DIGITS}|0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+
EXPONENT  [eE][+-]?{DIGITS}
FLOAT     ({DIGITS}"."{DIGITS}?|"."{DIGITS}){EXPONENT}?|{DIGITS}{EXPONENT}
PREFIX    [rRuUbBfF]|[rR][bBfF]|[bBfF][rR]
ESCAPE    \\(.|\n)
SHORT     '([^'\\\n]|{ESCAPE})*'|\"([^"\\\n]|{ESCAPE})*\"
LONG      '{3}('{0,2}([^'\\]|{ESCAPE}))*'{3}|\"{3}(\"{0,2}([^"\\]|{ESCAPE}))*\"{3}
%%
[ \t\f\r]+                    ;
"#".*                         ;
\\\n                          ;
\n[ \t]*                      { if (depth == 0) return T75; }
"False"                       return T1;
"None"                        return T2;
"True"                        return T3;
"and"                         return T4;
"as"                          return T5;
"assert"                      return T6;
"async"                       return T7;
"await"                       return T8;
"break"                       return T9;
"class"                       return T10;
"continue"                    return T11;
"def"                         return T12;
"del"                         return T13;
"elif"                        return T14;
"else"                        return T15;
"except"                      return T16;
"finally"                     return T17;
"for"                         return T18;
"from"                        return T19;
"global"                      return T20;
"if"                          return T21;
"import"                      return T22;
"in"                          return T23;
"is"                          return T24;
"lambda"                      return T25;
"nonlocal"                    return T26;
"not"                         return T27;
"or"                          return T28;
"pass"                        return T29;
"raise"                       return T30;
"return"                      return T31;
"try"                         return T32;
"while"                       return T33;
"with"                        return T34;
"yield"                       return T35;
{NAME}                        return T36;
{INTEGER}                     return T37;
{FLOAT}[jJ]?|{DIGITS}[jJ]     return T38;
{PREFIX}?({SHORT}|{LONG})     return T39;
([-+*/%@&|^]|"**"|"//"|"<<"|">>")"="  return T40;
"**"                          return T41;
"//"                          return T42;
"<<"                          return T43;
">>"                          return T44;
"<="                          return T45;
">="                          return T46;
"=="                          return T47;
"!="                          return T48;
"->"                          return T49;
":="                          return T50;
"..."                         return T51;
"+"                           return T52;
"-"                           return T53;
"*"                           return T54;
"/"                           return T55;
"%"                           return T56;
"@"                           return T57;
"&"                           return T58;
"|"                           return T59;
"^"                           return T60;
"~"                           return T61;
"<"                           return T62;
">"                           return T63;
","                           return T64;
":"                           return T65;
";"                           return T66;
"."                           return T67;
"="                           return T68;
"("                           { depth++; return T69; }
"["                           { depth++; return T70; }
"{"                           { depth++; return T71; }
")"                           { depth--; return T72; }
"]"                           { depth--; return T73; }
"}"                           { depth--; return T74; }
.                             return T76;
<<EOF>>                       { depth = 0; yyterminate(); }
%%
#include "flex_driver.h"
