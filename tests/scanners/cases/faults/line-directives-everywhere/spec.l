%top{
enum { TOP = __LINE__ };
}
%option noyywrap
%{
enum { DEFINITIONS = __LINE__ };
%}
%%
    int entry = __LINE__;
a  |
b  printf("%d %d\n", entry, __LINE__);
    /* between
       rules */
c  return __LINE__;
%%
int main(void) { int kind = yylex(); return printf("%d %d %d %d\n", TOP, DEFINITIONS, kind, __LINE__) < 0; }
