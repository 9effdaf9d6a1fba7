%option main
%{
static void show(struct yycapture capture)
{
    printf(capture.text ? "<%.*s>" : "-", (int)capture.length, capture.text);
}
%}
%%
(?<x>a+)(?<y>b*)/b+c  { show(yycapture(x)); show(yycapture(y)); }
