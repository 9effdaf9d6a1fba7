%option main
%{
static void show(struct yycapture capture)
{
    printf(capture.text ? "<%.*s>" : "-", (int)capture.length, capture.text);
}
%}
%%
a(=(?<value>[0-9]*))?  show(yycapture(value));
