/* Characters, columns, captures and trailing context, with the actions that a span can have. */
%option unicode yycolumn
%x STRING
%%
(?<key>[a-zα-ω]+)=(?<value>[^ \n]+)?    { NOTE_CAPTURE(key); NOTE_CAPTURE(value); return 1; }
[a-zα-ω]+/" "*"("           return 2;
[a-zα-ω]+                   return 3;
^#.*                        return 4;
[0-9]+/".."                 return 5;
[0-9]+(\.[0-9]+)?           return 6;
[\u{4E00}-\u{9FFF}\u{1F600}-\u{1F64F}]+$    return 7;
"<"[^<>]*">"                { yyless(1); return 8; }
"$"                         yymore();
\"                          BEGIN(STRING);
<STRING>[^"\\]+             return 9;
<STRING>\\.?                return 10;
<STRING>\"                  BEGIN(INITIAL);
[ \t\n]+                    ;
<*>\p{Invalid}              return 11;
K+!                         return 12;
.                           return 13;
