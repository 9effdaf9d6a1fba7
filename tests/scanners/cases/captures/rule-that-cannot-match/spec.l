%option main nowarn
%%
(a+){&}(b+)/c+      ;
(?<x>(a+){&}(b+))c  puts(yycapture(x).text);
