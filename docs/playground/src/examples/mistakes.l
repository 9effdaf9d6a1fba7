/* munch warns about this spec. Can you mend it? */
%option noyywrap

DIGIT   [0-9]

%%
[a-z]+      return NAME;
if          return IF;
\d+         return NUMBER;
[ \t\n]+    ;
