/* Actions that only return or skip, which every engine takes on its fastest path. */
%%
if|int|else                 return 1;
[a-z_][a-z0-9_]*            return 2;
[0-9]+(\.[0-9]+(e[0-9]+)?)? return 3;
\"([^"\\]|\\.)*\"           return 4;
"/*"([^*]|\*+[^*/])*\*+"/"  ;
"//".*                      ;
[ \t\n]+                    ;
[\x80-\xFF]+                return 5;
"..."|"<<="                 return 6;
K+!                         return 7;
.                           return 8;
