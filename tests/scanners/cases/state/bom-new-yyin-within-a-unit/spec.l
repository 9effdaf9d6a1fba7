%option bom main
%{
static char first[] = "\xFF\xFE" "a\0;\0b", second[] = "\xEF\xBB\xBF" "c\n";
#define YY_USER_INIT yyin = fmemopen(first, sizeof first - 1, "rb")
#define YY_INPUT(to, count, room) (count) = (int)fread(to, 1, (size_t)(room), yyin)
%}
%%
;  yyin = fmemopen(second, sizeof second - 1, "rb");
