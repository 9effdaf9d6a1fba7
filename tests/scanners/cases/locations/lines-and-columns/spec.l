%option main yycolumn unicode
%{
#define AT(name) printf("%s %d:%d-%d:%d\n", name, yylocation.first_line, yylocation.first_column, \
                        yylocation.last_line, yylocation.last_column)
%}
%%
\p{L}+     AT("word");
\"[^"]*\"  AT("string");
[ \n]      ;
<<EOF>>    { AT("end"); return 0; }
