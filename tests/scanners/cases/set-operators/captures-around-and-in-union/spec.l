%option main
%{
static void show(struct yycapture capture)
{
    printf(capture.text ? "<%.*s>" : "-", (int)capture.length, capture.text);
}
%}
%%
1(?<x>(a|aa|aaa){-}"aaa")(?<y>a*)  { show(yycapture(x)); show(yycapture(y)); }
2(?<x>a){+}(?<y>b)                 { show(yycapture(x)); show(yycapture(y)); }
