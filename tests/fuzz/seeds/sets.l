%option unicode yycolumn caseless tables-file="t"
%%
([a-c]+){-}"ab"           return 1;
"<"{~}(.*">".*)">"      return 2;
[[:digit:]]{+}[é\u{3B1}]{&}[^5]     return 3;
\p{Invalid}|\p{Zl}      ECHO;
