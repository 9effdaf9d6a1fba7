%option main reject
%{
#define YY_USER_ACTION if (yyleng > 2) REJECT;
%}
%%
[a-z]+  ;
" "     printf("_");
