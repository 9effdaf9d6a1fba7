%option main
%{
static void show(struct yycapture capture)
{
    printf(capture.text ? "<%.*s>" : "-", (int)capture.length, capture.text);
}
%}
%%
(?<word>[a-z]+)    |
(?<number>[0-9]+)  |
!                  |
<<EOF>>            { show(yycapture(word)); show(yycapture(number)); if (!yyleng) return 0; }
