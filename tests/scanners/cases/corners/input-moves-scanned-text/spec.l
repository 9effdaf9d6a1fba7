%option main
%{
static const char *const reads[] = {"one two six #a b c d e f", ";123 456\n", ""};
static int read_count;
#define YY_INPUT(to, count, room) ((count) = sprintf(to, "%s", reads[read_count++]))
%}
%%
#       while (input() != ';') continue;
[a-z]+  printf("word %s\n", yytext);
[0-9]+  printf("number %s\n", yytext);
[ \n]   ;
