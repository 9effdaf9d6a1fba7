%top{
#define YY_BUF_SIZE 8
}
%option main
%{
static void show(struct yycapture capture)
{
    printf(capture.text ? "<%.*s>" : "-", (int)capture.length, capture.text);
}
%}
%%
#(?<name>[a-z]+):  { while (input() != '\n') {} show(yycapture(name)); }
@(?<name>[a-z]+):  { yyless(yyleng - 1); show(yycapture(name)); }
