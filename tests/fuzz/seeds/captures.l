%option span engine="direct"
N [a-z]+
%%
(?<n>{N})=(?<v>\"[^"]*\"|[0-9]*)?   return yycapture(n).length;
((?<a>a)|(?<b>ab))*c/d+             return 2;
