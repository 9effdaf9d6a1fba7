%option span engine=direct
%%
if|else    => keywords
[a-z]+     => NAME
[ \t\n]+   ;
