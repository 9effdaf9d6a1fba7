%option span stack prefix="js" header-file="js.h" yylineno
%x REGEX TEMPLATE
%%
^#                  return 'h';
"/"|"/="|#          return 'o';
[a-z]+              return 'w';
<REGEX>"/"[^/]*"/"  return 'r';
<REGEX>^#\n?        return 'H';
<TEMPLATE>[a-z ]+   return 't';
<*>[ \n]            ;
