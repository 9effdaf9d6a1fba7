%option c++ noyywrap
%%
a  yyout << "b";
%%
int main() { return yyFlexLexer().yylex(); }
