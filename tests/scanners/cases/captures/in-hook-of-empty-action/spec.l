%option main
%{
#define YY_USER_ACTION printf("[%d]", (int)yycapture(name).length);
%}
%%
(?<name>[a-z]+)"="  ;
