/* Edit this spec or the text, and point at a token. */
%option noyywrap
%x STRING

NAME    [a-z_][a-z0-9_]*
NUMBER  [0-9]+("."[0-9]+)?

%%
"["(?<title>{NAME})"]"               return SECTION;
(?<size>{NUMBER})(?<unit>px|ms|%)?   return QUANTITY;
on|off                               return SWITCH;
{NAME}                               return NAME;
"="                                  return EQUALS;
"#".*                                return COMMENT;
[ \t\n]+                             ;

\"                  { BEGIN(STRING); return QUOTE; }
<STRING>[^"\\\n]+   return TEXT;
<STRING>\\.         return ESCAPE;
<STRING>\"          { BEGIN(INITIAL); return QUOTE; }

<*>.|\n             { BEGIN(INITIAL); return MISTAKE; }
