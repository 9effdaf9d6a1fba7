%top{
#define YY_BUF_SIZE 16
}
%option main
%{
static int rejections;
%}
%%
x+  if (yyleng > 3) { rejections++; REJECT; } else return printf("%d\n", rejections);
