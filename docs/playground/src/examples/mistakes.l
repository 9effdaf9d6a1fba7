/* munch warns about this spec. Can you mend it? */
%option main

DIGIT   [0-9]

%%
[a-z]+      => NAME
if          => IF
\d+         => NUMBER
[ \t\n]+    ;
