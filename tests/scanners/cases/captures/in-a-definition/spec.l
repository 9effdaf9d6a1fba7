%option main
%{
static void show(struct yycapture capture)
{
    printf(capture.text ? "<%.*s>" : "-", (int)capture.length, capture.text);
}
%}
PAIR  (?<key>[a-z]+)=(?<value>[0-9]+)
%%
{PAIR}  {
#define BOTH(a, b) \
    show(yycapture(a)), show(yycapture(b))
    BOTH(value, key); /* yycapture(other) */
}
