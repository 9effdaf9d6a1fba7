%%
(?<x>a)  ;
b  |
(?<name>c)  puts(yycapture(x).text);
