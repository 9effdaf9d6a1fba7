%option main unicode newline="any" tab-size=8 token-prefix="T_"
%token NAME "a name" LATE
%x QUOTED
%%
(?i:if|e(lse|lif))|x{2,3}   => keywords
(do|od)/" "                 => keywords { yyless(yyleng); }
[a-z]+                      => NAME { if (yyleng > 5) return T_LATE; }
"<=" |
"\u2264"                    => AT_MOST
\"                          => OPEN { BEGIN(QUOTED); yymore(); }
<QUOTED><<EOF>>             => UNCLOSED { BEGIN(INITIAL); }
[-+]                        return yytext[0];
