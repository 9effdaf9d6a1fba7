%option main
%{
static void show(struct yycapture capture)
{
    printf(capture.text ? "<%.*s>" : "-", (int)capture.length, capture.text);
}
%}
%%
\"(?<text>[^"]*)\"|'(?<text>[^']*)'  show(yycapture(text));
