/* Edit this spec or the text, and point at a token. */
%option main
%x STRING

NAME    [a-z_][a-z0-9_]*
NUMBER  [0-9]+("."[0-9]+)?

%%
"["(?<title>{NAME})"]"               => SECTION
(?<size>{NUMBER})(?<unit>px|ms|%)?   => QUANTITY
on|off                               => SWITCH
{NAME}                               => NAME
"="                                  => EQUALS
"#".*                                => COMMENT
[ \t\n]+                             ;

\"                  => QUOTE { BEGIN(STRING); }
<STRING>[^"\\\n]+   => TEXT
<STRING>\\.         => ESCAPE
<STRING>\"          => QUOTE { BEGIN(INITIAL); }

<*>.|\n             => MISTAKE { BEGIN(INITIAL); }
