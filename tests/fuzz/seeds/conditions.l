%option stack yylineno header-file="h" backup
%top{
#define YY_BUF_SIZE 9
}
%x A
%s B
D [0-9]
%%
    int n;
^{D}+$      return 1;
"/*"        BEGIN(A);
<A>{
"*/"        yy_pop_state();
[^*]+       |
\*          ;
<<EOF>>     { return -1; }
}
<*>\n       yy_push_state(B);
%%
int f;
