%option reentrant trace nodefault
%%
a+/a*b      yymore();
(ab|a)/b{2} yyless(1);
k+!         REJECT;
(?i:x[^\n]{1,3})    { unput('}'); /* } */ }
.|\n        ;
