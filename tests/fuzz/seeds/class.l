%option c++ prefix="p" debug
%{
#line 7 "x.l"
%}
%%
(?x: a | \x62 (?# c ) )\0   %{ return R"(})"[0]; %}
